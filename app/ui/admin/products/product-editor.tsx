import { useLocation } from '@remix-run/react'
import type { ReactNode } from 'react'
import type { getProductEditor } from '~/business/admin/products'
import { toProductPath } from '~/business/core/paths'
import type { UnpackData } from '~/compose'
import { ButtonLink } from '../../button'
import { PathLink } from '../../path-link'
import { AdminPage } from '../admin-page'
import { StatusBadge } from './status-badge'

export type EditedProduct = UnpackData<typeof getProductEditor>['product']

/** The heading and tabs of a product's three pages. */
export function ProductEditor({
  product,
  children,
}: {
  product: EditedProduct
  children: ReactNode
}) {
  const { pathname } = useLocation()
  const home = `/admin/products/${product.id}`
  const tabs = [
    { to: home, label: 'Details' },
    { to: `${home}/variants`, label: 'Price and stock' },
    { to: `${home}/images`, label: `Images (${product.imageCount})` },
  ]
  return (
    <AdminPage
      // Nothing typed for one product may stay for the next.
      key={product.id}
      title={product.name}
      description={<StatusBadge status={product.status} />}
      back={{ to: '/admin/products', label: 'Products' }}
      actions={
        product.status === 'active' && (
          <ButtonLink to={toProductPath(product.slug)} variant="secondary" size="sm">
            View in shop
          </ButtonLink>
        )
      }
    >
      <nav aria-label="Product" className="-mt-3 flex gap-6 border-b border-line">
        {tabs.map(({ to, label }) => (
          <PathLink
            key={to}
            to={to}
            aria-current={to === pathname ? 'page' : undefined}
            className="-mb-px border-b-2 border-transparent py-2.5 font-semibold text-muted hover:text-ink aria-[current]:border-brand aria-[current]:text-brand"
          >
            {label}
          </PathLink>
        ))}
      </nav>
      {children}
    </AdminPage>
  )
}
