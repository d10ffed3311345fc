import { Button } from '../../button'
import { Card } from '../../card'
import { IntentForm } from '../../form/intent-form'
import { Notice } from '../../notice'
import { Price } from '../../price'
import { ConfirmForm } from '../confirm-form'
import type { OrderDetails } from './order-details'
import { ShipForm } from './ship-form'

export function OrderAlert({ alert }: { alert: string }) {
  return (
    <Notice tone="danger" title="This order needs your attention">
      <p className="whitespace-pre-line">{alert}</p>
      <IntentForm intent="dismissAlert" className="grid justify-items-start gap-3 pt-2">
        <Button variant="secondary" size="sm">
          Dismiss
        </Button>
      </IntentForm>
    </Notice>
  )
}

/** What the order's state allows next. */
export function OrderActions({ order, work }: Pick<OrderDetails, 'order' | 'work'>) {
  const { allowed, expiresAt, refundable } = work
  if (!allowed.includes('cancel') && !allowed.includes('ship')) return null
  return (
    <Card title="Next step">
      <div className="grid gap-5">
        {allowed.includes('markPaid') && (
          <IntentForm intent="markPaid" className="grid justify-items-start gap-3">
            <p className="text-sm">
              {order.paymentMethod === 'stripe' ? (
                'A card payment is recorded by itself. Use this only if you were paid another way.'
              ) : (
                <>
                  Mark it as paid once <Price amount={order.totals.total} currency={order} /> has
                  reached you.
                </>
              )}
              {expiresAt && ` If still unpaid, it is cancelled on ${expiresAt}.`}
            </p>
            <Button>Mark as paid</Button>
          </IntentForm>
        )}
        {allowed.includes('ship') && <ShipForm order={order} work={work} />}
        {allowed.includes('cancel') && (
          <ConfirmForm
            key={order.status}
            intent="cancel"
            label="Cancel order"
            confirmLabel="Yes, cancel the order"
          >
            <p>
              Its items go back into stock, except those that you refunded without restocking. Its
              coupon can be used again.
            </p>
            {work.isDisputed && (
              <p>Nothing is refunded, because the buyer’s bank is handling a chargeback.</p>
            )}
            {refundable > 0 && !work.isDisputed && (
              <p>
                <Price amount={refundable} currency={order} />{' '}
                {order.paymentMethod === 'manual'
                  ? 'is recorded as refunded: you pay it back yourself.'
                  : 'is refunded, unless the buyer has disputed the payment.'}
              </p>
            )}
          </ConfirmForm>
        )}
      </div>
    </Card>
  )
}
