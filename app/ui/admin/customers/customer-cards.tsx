import { Badge } from '../../badge'
import { Card } from '../../card'
import { DateTime } from '../../date-time'
import { AddressText } from '../../order/address-text'
import { KindBadge, Spent, type CustomerDetails } from './customer-facts'

const FIGURE = 'mt-1 text-lg font-semibold tabular-nums'

export function SummaryCard({ email, kind, spent, orderCount, createdAt }: CustomerDetails) {
  return (
    <Card>
      <p className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <span className="font-semibold wrap-anywhere select-all">{email}</span>
        <KindBadge kind={kind} />
      </p>
      {kind === 'unconfirmed' && (
        <p className="mt-1 text-sm text-muted">
          No one has shown that this email is theirs, so the account and any guest orders may be
          different people’s.
        </p>
      )}
      <dl className="mt-5 flex flex-wrap gap-x-12 gap-y-4">
        <div>
          <dt className="eyebrow">Total spent</dt>
          <dd className={FIGURE}>
            <Spent spent={spent} />
          </dd>
        </div>
        <div>
          <dt className="eyebrow">Orders</dt>
          <dd className={FIGURE}>{orderCount.toLocaleString('en')}</dd>
        </div>
        <div>
          <dt className="eyebrow">Customer since</dt>
          <dd className={FIGURE}>
            <DateTime value={createdAt} />
          </dd>
        </div>
      </dl>
    </Card>
  )
}

export function AddressesCard({ addresses }: Pick<CustomerDetails, 'addresses'>) {
  return (
    <Card title="Addresses">
      <ul className="grid grid-cols-1 gap-6 text-sm wrap-anywhere sm:grid-cols-2">
        {addresses.map(({ address, lines, isSaved }, index) => (
          <li key={index}>
            <Badge>{isSaved ? 'Saved in their account' : 'From an order'}</Badge>
            <AddressText lines={lines} address={address} className="mt-2" />
          </li>
        ))}
      </ul>
    </Card>
  )
}
