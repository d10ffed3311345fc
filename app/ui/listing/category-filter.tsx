import { Icon } from '../icon'
import { useTranslator } from '../translate'
import { Counted, FacetGroup, MoreLink, type Facet } from './facet-group'
import type { Listing } from './listing'
import { ListingLink } from './listing-link'
import { listParams, omitParams, type Param } from './listing-params'

/** The way up, then one level of categories. The search and the other filters come along. */
export function CategoryFilter({ listing, facet }: { listing: Listing; facet: Facet }) {
  const t = useTranslator()
  const { category } = listing
  const others = omitParams(listParams(listing), 'category', 'more')
  const choose = (slug: string): Param[] => (slug ? [['category', slug], ...others] : others)
  const above = category ? [{ slug: '', name: t('Any category') }, ...category.ancestors] : []
  const isAmongValues = facet.values.some(({ chosen }) => chosen)

  return (
    <FacetGroup title={t('Category')}>
      {above.map(({ slug, name }) => (
        <ListingLink key={slug} params={choose(slug)} className="facet-row text-muted">
          <Icon name="arrowLeft" className="mt-0.5 size-4" />
          <span>{name}</span>
        </ListingLink>
      ))}
      {category && !isAmongValues && <p className="py-1 text-sm font-semibold">{category.name}</p>}
      <div className={category ? 'border-l border-line pl-3' : undefined}>
        {facet.values.map(({ value, label, count, chosen }) => (
          <ListingLink
            key={value}
            params={choose(value)}
            aria-current={chosen || undefined}
            className="facet-row"
          >
            <Counted count={count}>{label}</Counted>
          </ListingLink>
        ))}
        <MoreLink listing={listing} id={facet.id} folded={facet.folded} subject={t('categories')} />
      </div>
    </FacetGroup>
  )
}
