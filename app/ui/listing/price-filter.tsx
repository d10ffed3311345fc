import { useId } from 'react'
import { toDecimal } from '~/business/core/money/to-decimal'
import { Button } from '../button'
import { Icon } from '../icon'
import { useShop } from '../shop-context'
import { say, useTranslator } from '../translate'
import { Counted, FacetGroup, type Facet } from './facet-group'
import type { Listing } from './listing'
import { ListingLink } from './listing-link'
import { listParams, omitParams, type Param } from './listing-params'
import { PriceRange } from './price-range'

const FIELDS = [
  { field: 'priceFrom', bound: 'minPrice', label: say('From') },
  { field: 'priceTo', bound: 'maxPrice', label: say('To') },
] as const

/** Round bands as links, and two fields for any other range. */
export function PriceFilter({ listing, bands }: { listing: Listing; bands: Facet['values'] }) {
  const t = useTranslator()
  const others = omitParams(listParams(listing), 'minPrice', 'maxPrice')
  return (
    <FacetGroup title={t('Price')}>
      {bands.map(({ value, count, chosen }) => {
        const [min = '', max = ''] = value.split('-')
        const own: Param[] = [
          ['minPrice', min],
          ['maxPrice', max],
        ]
        return (
          <ListingLink
            key={value}
            params={chosen ? others : [...others, ...own]}
            aria-current={chosen || undefined}
            className="facet-row"
          >
            <Counted count={count}>
              <PriceRange minPrice={Number(min)} maxPrice={Number(max)} />
            </Counted>
          </ListingLink>
        )
      })}
      <PriceFields {...listing} />
    </FacetGroup>
  )
}

function PriceFields({ filters, refusedPrices }: Listing) {
  const t = useTranslator()
  const { currency, currencyDigits } = useShop()
  const errorId = useId()
  return (
    <div className="mt-2 grid grid-cols-[1fr_1fr_auto] items-end gap-2 text-sm">
      {FIELDS.map(({ field, bound, label }) => {
        const refused = refusedPrices.find((each) => each.field === field)
        const amount = filters[bound]
        return (
          <label key={field}>
            {t.write(label)} <span className="text-xs text-muted">({currency})</span>
            <input
              name={field}
              inputMode="decimal"
              autoComplete="off"
              defaultValue={
                refused?.typed ?? (amount === null ? '' : toDecimal(amount, currencyDigits))
              }
              {...(refused && { 'aria-invalid': true, 'aria-describedby': errorId })}
              className="control mt-1 px-2"
            />
          </label>
        )
      })}
      <Button variant="secondary" aria-label={t('Apply the price range')} className="px-2.5!">
        <Icon name="arrowRight" />
      </Button>
      <p id={errorId} className="col-span-full font-medium text-danger empty:hidden">
        {refusedPrices.map(({ message }) => message).join(' ')}
      </p>
    </div>
  )
}
