import { AddressText } from '../../order/address-text'
import { Card } from '../../card'
import { PathLink } from '../../path-link'
import type { OrderDetails } from './order-details'

export function CustomerCard({ order, work }: Pick<OrderDetails, 'order' | 'work'>) {
  const { email, addressLines, shippingMethod, token } = order
  const correct = !work.isErased && (
    <PathLink to={`/admin/orders/${order.number}/correct`} className="link text-sm">
      {['awaiting_payment', 'paid'].includes(order.status)
        ? 'Correct address or email'
        : 'Correct email'}
    </PathLink>
  )
  return (
    <Card title="Customer" actions={correct}>
      <dl className="text-sm wrap-anywhere [&_dd]:mt-1 [&_dd]:mb-4">
        <dt className="eyebrow">Email</dt>
        <dd>
          {work.isErased ? (
            'Erased'
          ) : (
            <a
              href={`mailto:${email.split('@').map(encodeURIComponent).join('@')}`}
              className="link"
            >
              {email}
            </a>
          )}
        </dd>
        <dt className="eyebrow">{order.delivery === 'parcel' ? 'Ship to' : 'Address'}</dt>
        <dd>
          <AddressText lines={addressLines} address={order.address} />
          {order.notices.map(({ message }) => (
            <p key={message} className="mt-1 font-medium text-danger">
              {message}
            </p>
          ))}
        </dd>
        {order.billingAddress && (
          <>
            <dt className="eyebrow">Bill to</dt>
            <dd>
              <AddressText lines={order.billingAddressLines} address={order.billingAddress} />
            </dd>
          </>
        )}
        {order.note && (
          <>
            <dt className="eyebrow">Their note</dt>
            <dd className="font-semibold whitespace-pre-line">{order.note}</dd>
          </>
        )}
        <dt className="eyebrow">Shipping</dt>
        <dd>
          {shippingMethod || 'Nothing to ship'}
          {order.pickupPlace && (
            <p className="whitespace-pre-line">They pick it up at {order.pickupPlace}</p>
          )}
        </dd>
      </dl>
      <div className="grid justify-items-start gap-2 text-sm">
        {!work.isErased && (
          <>
            <PathLink to={`/admin/orders?${new URLSearchParams({ q: email })}`} className="link">
              Their orders
            </PathLink>
            <PathLink to={`/admin/customers?${new URLSearchParams({ q: email })}`} className="link">
              Find the customer
            </PathLink>
          </>
        )}
        <PathLink to={`/orders/${token}`} className="link">
          The order as they see it
        </PathLink>
      </div>
    </Card>
  )
}
