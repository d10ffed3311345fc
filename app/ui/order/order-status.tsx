import { Card } from '../card'
import { DateTime } from '../date-time'
import { Notice } from '../notice'
import { Price } from '../price'
import { Sentence, useTranslator } from '../translate'
import { PaymentPending, UnpaidActions } from './card-payment'
import type { Order } from './order'
import { OrderProgress } from './order-progress'
import { OrderTiming } from './order-timing'
import { StatusBadge } from './status-badge'

function PaymentDue({ order }: { order: Order }) {
  const t = useTranslator()
  return (
    <Notice
      tone="warning"
      title={
        <Sentence
          text="Please pay <total></total>"
          values={{ total: <Price amount={order.totals.total} currency={order} /> }}
        />
      }
    >
      {order.paymentInstructions && (
        <p className="whitespace-pre-line">{order.paymentInstructions}</p>
      )}
      {order.paymentMethod === 'manual' && (
        <p>{t('Give order {number} as the reference.', { number: order.number })}</p>
      )}
      {order.payBy && (
        <p>
          <Sentence
            text="We hold your items until <date></date>."
            values={{ date: <DateTime value={order.payBy} format="dateTime" /> }}
          />
        </p>
      )}
    </Notice>
  )
}

/** Where the order stands, and what happens next. */
export function OrderStatus({ order }: { order: Order }) {
  const t = useTranslator()
  const { status, delivery, refunded } = order
  return (
    <Card title={t('Status')} actions={<StatusBadge status={status} delivery={delivery} />}>
      <OrderProgress status={status} delivery={delivery} />
      <div className="space-y-3">
        {status === 'awaiting_payment' &&
          (order.paymentPending ? <PaymentPending /> : <PaymentDue order={order} />)}
        {status === 'cancelled' && (
          <p>
            {delivery === 'parcel'
              ? t('This order was cancelled and will not be shipped.')
              : t('This order was cancelled.')}
          </p>
        )}
        <UnpaidActions order={order} />
        <OrderTiming order={order} />
        {status === 'paid' && order.shipments.length > 0 && (
          <p>{t('A part of your order is done. We will write again about the rest.')}</p>
        )}
        {refunded > 0 && (
          <p>
            <Sentence
              text="We have refunded <amount></amount>. It can take a few days to reach you."
              values={{
                amount: <Price amount={refunded} currency={order} className="font-semibold" />,
              }}
            />
          </p>
        )}
      </div>
    </Card>
  )
}
