import { DateTime } from '../../date-time'
import { StatusBadge } from '../../order/status-badge'
import { PathLink } from '../../path-link'
import { Price } from '../../price'
import { Table } from '../../table'
import { TestBadge } from '../orders/test-badge'
import type { CustomerDetails } from './customer-facts'

export function CustomerOrders({ orders }: Pick<CustomerDetails, 'orders'>) {
  return (
    <Table label="Their orders">
      <thead>
        <tr>
          <th>Order</th>
          <th>Status</th>
          <th className="text-right">Total</th>
        </tr>
      </thead>
      <tbody>
        {orders.map((order) => (
          <tr key={order.number}>
            <td>
              <PathLink to={`/admin/orders/${order.number}`} className="link font-semibold">
                #{order.number}
              </PathLink>
              <DateTime
                value={order.createdAt}
                className="block text-xs whitespace-nowrap text-muted"
              />
            </td>
            <td>
              <div className="flex flex-wrap gap-1">
                <StatusBadge status={order.status} delivery={order.delivery} />
                <TestBadge testMode={order.testMode} />
              </div>
            </td>
            <td className="text-right tabular-nums">
              <Price amount={order.total} currency={order} />
              {order.refunded > 0 && (
                <p className="text-xs text-muted">
                  <Price amount={order.refunded} currency={order} /> refunded
                </p>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  )
}
