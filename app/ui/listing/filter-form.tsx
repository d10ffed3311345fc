import { Button } from '../button'
import { useTranslator } from '../translate'
import { CategoryFilter } from './category-filter'
import { MoreLink } from './facet-group'
import type { Listing } from './listing'
import { ListingForm } from './listing-form'
import { listParams, pickParams } from './listing-params'
import { PriceFilter } from './price-filter'
import { ValueFilter } from './value-filter'

export function FilterForm({ listing }: { listing: Listing }) {
  const t = useTranslator()
  const { facets, folded } = listing.offered
  const listOf = (...kinds: string[]) => facets.filter(({ kind }) => kinds.includes(kind))
  const showValues = (...kinds: string[]) =>
    listOf(...kinds).map((facet) => <ValueFilter key={facet.id} {...{ listing, facet }} />)
  const [categories] = listOf('category')

  return (
    <ListingForm
      listing={listing}
      kept={pickParams(listParams(listing), 'q', 'asTyped', 'category', 'sort', 'more')}
    >
      {categories && <CategoryFilter listing={listing} facet={categories} />}
      {showValues('inStock')}
      <PriceFilter listing={listing} bands={listOf('price')[0]?.values ?? []} />
      {showValues('vendor', 'option')}
      <MoreLink listing={listing} id="filters" folded={folded} />
      <div className="sticky bottom-0 bg-paper py-3 not-noscript:hidden">
        <Button className="w-full">{t('Apply filters')}</Button>
      </div>
    </ListingForm>
  )
}
