import { Card } from '../card'
import { DateTime } from '../date-time'
import { Notice } from '../notice'
import { Price } from '../price'
import { PaymentPending, UnpaidActions } from './card-payment'
import type { Order } from './order'
import { OrderProgress } from './order-progress'
import { StatusBadge } from './status-badge'

function PaymentDue({ order }: { order: Order }) {
  return (
    <Notice
      tone="warning"
      title={
        <>
          Please pay <Price amount={order.totals.total} currency={order} />
        </>
      }
    >
      {order.paymentInstructions && (
        <p className="whitespace-pre-line">{order.paymentInstructions}</p>
      )}
      {order.paymentMethod === 'manual' && <p>Give order {order.number} as the reference.</p>}
      {order.payBy && (
        <p>
          We hold your items until <DateTime value={order.payBy} format="dateTime" />.
        </p>
      )}
    </Notice>
  )
}

/** Where the order stands, and what happens next. */
export function OrderStatus({ order }: { order: Order }) {
  const { status, expectedShippingDate, shippedAt, trackingNumber, refunded } = order
  return (
    <Card title="Status" actions={<StatusBadge status={status} />}>
      <OrderProgress status={status} />
      <div className="space-y-3">
        {status === 'awaiting_payment' &&
          (order.paymentPending ? <PaymentPending /> : <PaymentDue order={order} />)}
        {status === 'cancelled' && <p>This order was cancelled and will not be shipped.</p>}
        <UnpaidActions order={order} />
        {expectedShippingDate && !order.paymentPending && (
          <p>
            {status === 'paid' ? 'We expect' : 'If you pay today, we expect'} to ship it on{' '}
            <DateTime value={expectedShippingDate} format="day" className="font-semibold" />.
          </p>
        )}
        {shippedAt && (
          <p>
            We shipped it on <DateTime value={shippedAt} className="font-semibold" />.
          </p>
        )}
        {trackingNumber && (
          <p>
            Tracking number: <strong className="font-mono select-all">{trackingNumber}</strong>
          </p>
        )}
        {refunded > 0 && (
          <p>
            We have refunded <Price amount={refunded} currency={order} className="font-semibold" />.
            It can take a few days to reach you.
          </p>
        )}
      </div>
    </Card>
  )
}
