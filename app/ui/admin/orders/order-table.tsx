import type { OrderRow } from '~/business/admin/orders/order-rows'
import { Badge } from '../../badge'
import { StatusBadge } from '../../order/status-badge'
import { PathLink } from '../../path-link'
import { Price } from '../../price'
import { Table } from '../../table'
import { SelectAll } from '../select-all'
import { TestBadge } from './test-badge'

type OrderTableProps = { orders: OrderRow[]; selectable?: boolean }

/** On a phone, the customer and the time move under the number, and the status under the total. */
export function OrderTable({ orders, selectable = false }: OrderTableProps) {
  return (
    <Table label="Orders">
      <thead>
        <tr>
          {selectable && (
            <td className="w-0 bg-sunken pr-0!">
              <SelectAll name="numbers[]" label="Tick all on this page" />
            </td>
          )}
          <th>Order</th>
          <th className="max-md:hidden">Placed</th>
          <th className="max-md:hidden">Customer</th>
          <th className="max-sm:hidden">Status</th>
          <th className="text-right">Total</th>
        </tr>
      </thead>
      <tbody>
        {orders.map((order) => (
          <tr key={order.number}>
            {selectable && (
              <td className="pr-0!">
                <input
                  type="checkbox"
                  name="numbers[]"
                  value={order.number}
                  aria-label={`Order ${order.number}`}
                  className="block size-5 accent-brand"
                />
              </td>
            )}
            <Cells {...order} />
          </tr>
        ))}
      </tbody>
    </Table>
  )
}

function Cells(order: OrderRow) {
  const { number, placedAt, name, email, total, refunded } = order
  return (
    <>
      <td>
        <PathLink to={`/admin/orders/${number}`} className="link font-semibold">
          #{number}
        </PathLink>
        <div className="mt-1 md:hidden">
          <p className="wrap-anywhere">{name}</p>
          <p className="text-xs text-muted">{placedAt}</p>
        </div>
      </td>
      <td className="whitespace-nowrap max-md:hidden">{placedAt}</td>
      <td className="wrap-anywhere max-md:hidden">
        <p>{name}</p>
        <p className="text-muted">{email}</p>
      </td>
      <td className="max-sm:hidden">
        <Badges {...order} />
      </td>
      <td className="text-right tabular-nums">
        <Price amount={total} />
        {refunded > 0 && (
          <p className="text-xs text-muted">
            <Price amount={refunded} /> refunded
          </p>
        )}
        <div className="mt-1 *:justify-end sm:hidden">
          <Badges {...order} />
        </div>
      </td>
    </>
  )
}

function Badges({ status, delivery, isPartlyShipped, testMode, alert }: OrderRow) {
  return (
    <div className="flex flex-wrap gap-1">
      <StatusBadge status={status} delivery={delivery} />
      {isPartlyShipped && <Badge tone="info">Partly shipped</Badge>}
      <TestBadge testMode={testMode} />
      {alert !== null && <Badge tone="danger">Needs attention</Badge>}
    </div>
  )
}
