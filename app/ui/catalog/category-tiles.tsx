import { toCategoryPath } from '~/business/core/paths'
import type { getHomePage } from '~/business/storefront'
import type { UnpackData } from '~/compose'
import { PathLink } from '../path-link'
import { ProductImage } from '../product-image'
import { useTranslator } from '../translate'

export function CategoryTiles({ categories }: Pick<UnpackData<typeof getHomePage>, 'categories'>) {
  const t = useTranslator()
  return (
    <ul className="grid gap-3 sm:grid-cols-2 sm:gap-6 lg:grid-cols-4">
      {categories.map(({ slug, name, image, productCount }) => (
        <li key={slug} className="min-w-0">
          <PathLink
            to={toCategoryPath(slug)}
            className="flex h-full items-center gap-4 rounded-card border border-line bg-surface p-3 shadow-card transition hover:border-brand"
          >
            <ProductImage image={image} sizes="72px" decorative className="w-18 rounded-control" />
            <span className="min-w-0">
              <span className="block font-semibold">{name}</span>
              <span className="text-sm text-muted">
                {t('{count, plural, one {# product} other {# products}}', { count: productCount })}
              </span>
            </span>
          </PathLink>
        </li>
      ))}
    </ul>
  )
}
