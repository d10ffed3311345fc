import type { ReactNode } from 'react'
import { Icon } from '../icon'
import { Sentence, useTranslator } from '../translate'
import type { Listing } from './listing'
import { ListingLink } from './listing-link'
import {
  dropParam,
  listParams,
  omitParams,
  pickParams,
  toOptionField,
  type Param,
} from './listing-params'
import { PriceRange } from './price-range'

type Chosen = { label: ReactNode; without: Param[] }

/** A category that is being browsed is the page's subject. In a search, or among others, it is a filter. */
const isBrowsingCategory = ({ q, category }: Listing): boolean => !q && category !== null

export function listChosen(listing: Listing): Chosen[] {
  const { categories, vendors, options, inStock, minPrice, maxPrice } = listing.filters
  const params = listParams(listing)
  const choose = (label: ReactNode, param: Param): Chosen => ({
    label,
    without: dropParam(params, param),
  })
  const price: Chosen = {
    label: <PriceRange {...{ minPrice, maxPrice }} />,
    without: omitParams(params, 'minPrice', 'maxPrice'),
  }
  return [
    ...(isBrowsingCategory(listing) ? [] : categories).map(({ slug, name }) =>
      choose(name, ['category', slug]),
    ),
    ...(inStock ? [choose(<Sentence text="In stock" />, ['inStock', 'true'])] : []),
    ...(minPrice === null && maxPrice === null ? [] : [price]),
    ...vendors.map((vendor) => choose(vendor, ['vendor', vendor])),
    ...options.flatMap(({ name, values }) =>
      values.map((value) =>
        choose(<Sentence text="{name}: {value}" values={{ name: name.trim(), value }} />, [
          toOptionField(name),
          value,
        ]),
      ),
    ),
  ]
}

export function clearFilters(listing: Listing): Param[] {
  const subject = isBrowsingCategory(listing) ? ['category'] : ['q', 'asTyped']
  return pickParams(listParams(listing), ...subject, 'sort')
}

export function ChosenFilters({ listing, chosen }: { listing: Listing; chosen: Chosen[] }) {
  const t = useTranslator()
  if (chosen.length === 0) return null
  return (
    <div
      role="group"
      aria-label={t('Chosen filters')}
      className="mb-6 flex flex-wrap items-center gap-2"
    >
      {chosen.map(({ label, without }, index) => (
        <ListingLink
          key={index}
          params={without}
          className="inline-flex min-h-9 items-center gap-1.5 rounded-full bg-brand-soft py-1 pr-2.5 pl-3.5 text-sm font-medium text-brand-strong wrap-anywhere hover:underline"
        >
          <span>
            <span className="sr-only">{t('Remove filter')} </span>
            {label}
          </span>
          <Icon name="close" className="size-4" />
        </ListingLink>
      ))}
      {chosen.length > 1 && (
        <ListingLink params={clearFilters(listing)} className="link p-1.5 text-sm">
          {t('Clear all')}
        </ListingLink>
      )}
    </div>
  )
}
