import { Fragment } from 'react'
import { toCategoryPath } from '~/business/core/paths'
import { PathLink } from '../path-link'
import { useTranslator } from '../translate'
import type { ProductPage } from './product-page'

/** The categories above a page, from the top down. */
export function Breadcrumbs({ trail }: Pick<ProductPage['product'], 'trail'>) {
  const t = useTranslator()
  return (
    <nav
      aria-label={t('Breadcrumb')}
      className="-mt-2 mb-3 flex flex-wrap items-center gap-x-2 text-sm text-muted sm:-mt-4 sm:mb-4"
    >
      <PathLink to="/products" className="py-1 hover:underline">
        {t('All products')}
      </PathLink>
      {trail.map(({ slug, name }) => (
        <Fragment key={slug}>
          <span aria-hidden="true">/</span>
          <PathLink to={toCategoryPath(slug)} className="py-1 hover:underline">
            {name}
          </PathLink>
        </Fragment>
      ))}
    </nav>
  )
}
