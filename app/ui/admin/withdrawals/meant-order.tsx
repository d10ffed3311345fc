import { Button } from '../../button'
import { Card } from '../../card'
import { DateTime } from '../../date-time'
import { IntentForm } from '../../form/intent-form'
import { TextField } from '../../form/text-field'
import { Notice } from '../../notice'
import { StatusBadge } from '../../order/status-badge'
import { PathLink } from '../../path-link'
import type { OrderDetails } from '../orders/order-details'
import type { Withdrawal } from './withdrawal-card'

type MeantOrderProps = { withdrawal: Withdrawal; details: OrderDetails | null }

/** The order that a request belongs to, and the form that attaches it to one. */
export function MeantOrder({ withdrawal, details }: MeantOrderProps) {
  const order = details?.order
  return (
    <Card title="Order" actions={order && <StatusBadge {...order} />}>
      <div className="grid gap-4 text-sm">
        {order ? (
          <p>
            <PathLink to={`/admin/orders/${order.number}`} className="link font-semibold">
              Order {order.number}
            </PathLink>{' '}
            was placed on <DateTime value={order.createdAt} />.{' '}
            {order.shippedAt && (
              <>
                It was shipped on <DateTime value={order.shippedAt} />.{' '}
              </>
            )}
            {details.work.allowed.includes('cancel') &&
              'To keep it from being shipped, cancel it on its own page.'}
          </p>
        ) : (
          <p>No order has both this number and this email. The withdrawal may count regardless.</p>
        )}
        {order && order.email !== withdrawal.email && (
          <Notice tone="warning" className="wrap-anywhere">
            The order’s email is another: {order.email}. Make sure that the buyer sent this.
          </Notice>
        )}
        <IntentForm key={order?.number} intent="attach" className="grid max-w-56 gap-3">
          <TextField
            name="number"
            label={order ? 'Another order’s number' : 'Order number'}
            inputMode="numeric"
            autoComplete="off"
          />
          <Button
            variant={order ? 'secondary' : 'primary'}
            size="sm"
            className="justify-self-start"
          >
            Attach to this order
          </Button>
        </IntentForm>
      </div>
    </Card>
  )
}
