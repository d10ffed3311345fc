import { toCategoryPath } from '~/business/core/paths'
import { styleButton } from '../button'
import { PathLink } from '../path-link'
import { useTranslator } from '../translate'

/** On a wide screen the filters show them. */
export function Subcategories({ categories }: { categories: { slug: string; name: string }[] }) {
  const t = useTranslator()
  if (categories.length === 0) return null
  return (
    <nav aria-label={t('Subcategories')} className="mb-6 flex flex-wrap gap-2 lg:hidden">
      {categories.map(({ slug, name }) => (
        <PathLink
          key={slug}
          to={toCategoryPath(slug)}
          className={styleButton({ variant: 'secondary', size: 'sm' })}
        >
          {name}
        </PathLink>
      ))}
    </nav>
  )
}
