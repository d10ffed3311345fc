import type { SerializeFrom } from '@remix-run/node'
import type { getAccountPage } from '~/business/storefront'
import type { UnpackData } from '~/compose'
import { ButtonLink } from '../button'

import { DateTime } from '../date-time'
import { EmptyState } from '../empty-state'
import { StatusBadge } from '../order/status-badge'
import { Pagination } from '../pagination'
import { PathLink } from '../path-link'
import { Price } from '../price'
import { useTranslator } from '../translate'

type History = SerializeFrom<UnpackData<typeof getAccountPage>['history']>

export function OrderHistory({ orders, page, pageCount }: History) {
  const t = useTranslator()
  if (orders.length === 0) {
    return (
      <EmptyState
        title={t('No orders yet')}
        action={<ButtonLink to="/products">{t('Browse all products')}</ButtonLink>}
      >
        {t('What you order will be listed here.')}
      </EmptyState>
    )
  }
  return (
    <div>
      <ul
        aria-label={t('Your orders')}
        className="divide-y divide-line rounded-card border border-line bg-surface"
      >
        {orders.map((order) => (
          <li key={order.token} className="flex items-center justify-between gap-4 px-5 py-4">
            <div>
              <PathLink to={`/orders/${order.token}`} className="link font-semibold">
                {t('Order {number}', { number: order.number })}
              </PathLink>
              <p className="mt-1 text-sm text-muted">
                <DateTime value={order.createdAt} /> ·{' '}
                {t('{count, plural, one {# item} other {# items}}', { count: order.itemCount })}
              </p>
            </div>
            <div className="flex flex-col items-end gap-x-6 gap-y-1 sm:flex-row-reverse sm:items-center">
              <Price
                amount={order.total}
                currency={order}
                className="text-right font-semibold sm:min-w-20"
              />
              <StatusBadge status={order.status} delivery={order.delivery} />
            </div>
          </li>
        ))}
      </ul>
      <Pagination page={page} pageCount={pageCount} />
    </div>
  )
}
