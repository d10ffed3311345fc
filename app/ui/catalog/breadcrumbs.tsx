import { PathLink } from '../path-link'
import { toCategoryPath } from '../paths'
import type { ProductPage } from './product-page'

export function Breadcrumbs({ category }: Pick<ProductPage['product'], 'category'>) {
  return (
    <nav
      aria-label="Breadcrumb"
      className="-mt-2 mb-3 flex items-center gap-2 text-sm text-muted sm:-mt-4 sm:mb-4"
    >
      <PathLink to="/products" className="py-1 hover:underline">
        All products
      </PathLink>
      {category && (
        <>
          <span aria-hidden="true">/</span>
          <PathLink to={toCategoryPath(category.slug)} className="py-1 hover:underline">
            {category.name}
          </PathLink>
        </>
      )}
    </nav>
  )
}
