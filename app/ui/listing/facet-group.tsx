import type { ReactNode } from 'react'
import { Icon } from '../icon'
import { useTranslator } from '../translate'
import type { Listing } from './listing'
import { ListingLink } from './listing-link'
import { dropParam, listParams, type Param } from './listing-params'

export type Facet = Listing['offered']['facets'][number]

export function FacetGroup({ title, children }: { title: string; children: ReactNode }) {
  return (
    <details open className="group/facet border-b border-line py-2">
      <summary className="flex min-h-10 list-none items-center justify-between gap-2 font-semibold wrap-anywhere">
        {title}
        <Icon name="chevronDown" className="size-5 text-muted group-open/facet:rotate-180" />
      </summary>
      <div role="group" aria-label={title} className="pb-2">
        {children}
      </div>
    </details>
  )
}

/** A row's text. Read aloud, it is `Blue (12)`. */
export function Counted({ count, children }: { count: number; children: ReactNode }) {
  const t = useTranslator()
  return (
    <>
      <span>{children}</span> <small>{t('({count, number})', { count })}</small>
    </>
  )
}

type MoreLinkProps = {
  listing: Listing
  id: string
  folded: number
  /** Read aloud after the link's words, to tell it from the others. */
  subject?: string
}

/** One link both unfolds and folds, so that it keeps the focus. */
export function MoreLink({ listing, id, folded, subject }: MoreLinkProps) {
  const t = useTranslator()
  const isUnfolded = listing.more.includes(id)
  if (!isUnfolded && folded === 0) return null
  const [params, own]: [Param[], Param] = [listParams(listing), ['more', id]]
  const page: Param[] = listing.page > 1 ? [['page', String(listing.page)]] : []
  const fewerOrMore = isUnfolded ? t('Show fewer') : t('Show {folded} more', { folded })
  const fewerOrMoreFilters = isUnfolded
    ? t('Show fewer filters')
    : t('Show {folded} more filters', { folded })
  return (
    <ListingLink
      params={[...(isUnfolded ? dropParam(params, own) : [...params, own]), ...page]}
      staysInDrawer
      replace
      className="link mt-1 inline-block py-1.5 text-sm font-semibold"
    >
      {subject ? fewerOrMore : fewerOrMoreFilters}
      {subject && <span className="sr-only"> {subject}</span>}
    </ListingLink>
  )
}
