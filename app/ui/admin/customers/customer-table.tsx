import { formatCount } from '~/business/core/text/count'
import { DateTime } from '../../date-time'
import { PathLink } from '../../path-link'
import { Table } from '../../table'
import { KindBadge, Spent, type CustomerRow } from './customer-facts'

/** On a phone, the number of orders moves under the total. */
export function CustomerTable({ customers }: { customers: CustomerRow[] }) {
  return (
    <Table label="Customers">
      <thead>
        <tr>
          <th>Customer</th>
          <th className="max-md:hidden">Kind</th>
          <th className="max-md:hidden">Last order</th>
          <th className="text-right max-sm:hidden">Orders</th>
          <th className="text-right whitespace-nowrap">Total spent</th>
        </tr>
      </thead>
      <tbody>
        {customers.map(({ id, name, email, kind, lastOrderAt, orderCount, spent }) => (
          <tr key={id}>
            <td className="wrap-anywhere">
              <PathLink to={`/admin/customers/${id}`} className="link font-semibold">
                {name || email}
              </PathLink>
              {name && <p className="text-muted">{email}</p>}
            </td>
            <td className="max-md:hidden">
              <KindBadge kind={kind} />
            </td>
            <td className="whitespace-nowrap max-md:hidden">
              {lastOrderAt ? (
                <DateTime value={lastOrderAt} />
              ) : (
                <span className="text-muted">None</span>
              )}
            </td>
            <td className="text-right tabular-nums max-sm:hidden">
              {orderCount.toLocaleString('en')}
            </td>
            <td className="text-right tabular-nums">
              <Spent spent={spent} />
              <p className="text-xs text-muted sm:hidden">{formatCount(orderCount, 'order')}</p>
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  )
}
