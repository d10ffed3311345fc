import { toCategoryPath } from '~/business/core/paths'
import { ButtonLink, styleButton } from '../button'
import { EmptyState } from '../empty-state'
import { PathLink } from '../path-link'
import { useTranslator } from '../translate'
import { clearFilters, listChosen } from './chosen-filters'
import type { Listing } from './listing'
import { ListingLink } from './listing-link'

export function EmptyListing({ listing }: { listing: Listing }) {
  const t = useTranslator()
  const { q, category, total, waysOn } = listing
  const showAll = <ButtonLink to="/products">{t('Browse all products')}</ButtonLink>
  if (total > 0) return <EmptyState title={t('The list ends before this page')} action={showAll} />
  if (listChosen(listing).length > 0) {
    const clear = (
      <ListingLink params={clearFilters(listing)} className={styleButton()}>
        {t('Clear the filters')}
      </ListingLink>
    )
    return (
      <EmptyState icon="search" title={t('Nothing matches these filters')} action={clear}>
        {t('Remove one of them, or start again.')}
      </EmptyState>
    )
  }
  if (!q) {
    return (
      <EmptyState title={t('Nothing here yet')} action={category && showAll}>
        {t('New products are on their way.')}
      </EmptyState>
    )
  }
  return (
    <EmptyState icon="search" title={t('Nothing matches your search')} action={showAll}>
      <p>{t('Check the spelling, or try a more general word.')}</p>
      {waysOn.length > 0 && (
        <nav
          aria-label={t('Categories to try')}
          className="mt-3 flex flex-wrap justify-center gap-x-5"
        >
          {waysOn.map(({ slug, name }) => (
            <PathLink key={slug} to={toCategoryPath(slug)} className="link py-1.5">
              {name}
            </PathLink>
          ))}
        </nav>
      )}
    </EmptyState>
  )
}
