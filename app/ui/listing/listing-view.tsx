import { useLocation } from '@remix-run/react'
import { Breadcrumbs } from '../catalog/breadcrumbs'
import { Subcategories } from '../catalog/subcategories'
import { Notice } from '../notice'
import { PageHeader } from '../page-header'
import { Pagination } from '../pagination'
import { useTranslator } from '../translate'
import { useKeptFocus } from '../use-kept-focus'
import { ChosenFilters, listChosen } from './chosen-filters'
import { FilterButton, FilterPanel } from './filter-panel'
import { isNarrowed, nameListing, type Listing } from './listing'
import { ListingResults } from './listing-results'
import { SortForm } from './sort-form'
import { SpellingNote } from './spelling-note'

export function ListingView({ listing }: { listing: Listing }) {
  const t = useTranslator()
  const { category, total, fullMatches, page, pageCount, refusedPrices } = listing
  const chosen = listChosen(listing)
  const hasFilters = total > 0 || chosen.length > 0
  useKeptFocus(useLocation().search)

  return (
    <>
      {category && category.ancestors.length > 0 && <Breadcrumbs trail={category.ancestors} />}
      <PageHeader
        title={t.write(nameListing(listing))}
        description={
          <>
            {category?.description && <p>{category.description}</p>}
            <SpellingNote listing={listing} />
            <p role="status" className="mt-1 text-sm">
              {total > fullMatches
                ? t('{count, plural, one {# similar product} other {# similar products}}', {
                    count: total,
                  })
                : t('{count, plural, one {# product} other {# products}}', { count: total })}
            </p>
          </>
        }
        actions={
          hasFilters && (
            <>
              <FilterButton listing={listing} chosen={chosen.length} />
              <SortForm listing={listing} />
            </>
          )
        }
      />
      <div className="flex items-start gap-10">
        {hasFilters && <FilterPanel listing={listing} />}
        <div id="results" className="min-w-0 grow">
          {category && !isNarrowed(listing) && <Subcategories categories={category.children} />}
          {refusedPrices.length > 0 && (
            <Notice tone="danger" title={t('That price was not used')} className="mb-6">
              {refusedPrices.map(({ message }) => message).join(' ')}
            </Notice>
          )}
          <ChosenFilters listing={listing} chosen={chosen} />
          <ListingResults listing={listing} />
          <Pagination page={page} pageCount={pageCount} nofollow={isNarrowed(listing)} />
        </div>
      </div>
    </>
  )
}
