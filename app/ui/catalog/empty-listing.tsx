import { ButtonLink } from '../button'
import { EmptyState } from '../empty-state'
import type { Listing } from './listing'

export function EmptyListing({ q, category, total }: Listing) {
  const showAll = <ButtonLink to="/products">Browse all products</ButtonLink>
  if (total > 0) return <EmptyState title="The list ends before this page" action={showAll} />
  if (q) {
    return (
      <EmptyState icon="search" title="Nothing matches your search" action={showAll}>
        Check the spelling, or try fewer or shorter words.
      </EmptyState>
    )
  }
  return (
    <EmptyState title="Nothing here yet" action={category && showAll}>
      New products are on their way.
    </EmptyState>
  )
}
