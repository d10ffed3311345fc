import { say, useTranslator, type Phrase } from '../translate'
import { Counted, FacetGroup, MoreLink, type Facet } from './facet-group'
import type { Listing } from './listing'
import { toOptionField } from './listing-params'

const TITLES: Partial<Record<Facet['kind'], Phrase>> = {
  vendor: say('Vendor'),
  inStock: say('Availability'),
}

/** The vendor, an option, an attribute or availability: any of the ticked values will do. */
export function ValueFilter({ listing, facet }: { listing: Listing; facet: Facet }) {
  const t = useTranslator()
  const { id, kind, name, values, folded, omitted } = facet
  const title = t.write(TITLES[kind] ?? name)
  return (
    <FacetGroup title={title}>
      {values.map(({ value, label, count, chosen }) => (
        <label key={value.toLowerCase()} className="facet-row">
          <input
            type="checkbox"
            name={kind === 'option' ? toOptionField(name) : kind}
            value={value}
            defaultChecked={chosen}
          />
          <Counted count={count}>{kind === 'inStock' ? t('In stock') : label}</Counted>
        </label>
      ))}
      {folded === 0 && omitted > 0 && (
        <p className="mt-1 text-sm text-muted">
          {t('Search, or choose a category, for rarer ones.')}
        </p>
      )}
      <MoreLink {...{ listing, id, folded }} subject={t('of {title}', { title })} />
    </FacetGroup>
  )
}
