import { ProductGrid } from '../catalog/product-grid'
import { useTranslator } from '../translate'
import { EmptyListing } from './empty-listing'
import { isFiltered, type Listing } from './listing'

/** The products that match in full, then under a heading of their own those that come closest. */
export function ListingResults({ listing }: { listing: Listing }) {
  const t = useTranslator()
  if (listing.products.length === 0) return <EmptyListing listing={listing} />
  const full = listing.products.filter(({ nearest }) => !nearest)
  const nearest = listing.products.filter(({ nearest }) => nearest)
  const isAlone = full.length === 0
  const noneInFull =
    isFiltered(listing) || listing.category
      ? t('No product within these filters has all of your words. These have some.')
      : t('No product has all of your words. These have some.')
  return (
    <>
      {!isAlone && <ProductGrid products={full} priorityCount={4} isNarrow />}
      {nearest.length > 0 && (
        <section
          aria-labelledby="nearest"
          className={isAlone ? undefined : 'mt-12 border-t border-line pt-8'}
        >
          <h2 id="nearest" className="heading text-2xl">
            {t('Close matches')}
          </h2>
          <p className="mt-1 mb-6 text-muted">
            {isAlone ? noneInFull : t('These have only some of your words.')}
          </p>
          <ProductGrid products={nearest} priorityCount={isAlone ? 4 : 0} isNarrow />
        </section>
      )}
    </>
  )
}
