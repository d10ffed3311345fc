import type { WriteContext } from '~/business/core/context'
import { named, pipe, tap } from '~/compose/with-context'
import { issueInvoice } from './invoices/issue-invoice'
import type { PaidOrder, UnpaidOrder } from './order'
import { publishOrder } from './publish-order'
import { recordEvent } from './record-event'
import { changeStatus } from './states'

async function notePaid(order: UnpaidOrder, context: WriteContext): Promise<PaidOrder> {
  await recordEvent(order, 'Paid', context)
  return changeStatus(order, 'markPaid', { paidAt: context.now(), expiresAt: null }, context)
}

export const markPaid = named(
  'markPaid',
  pipe(notePaid, issueInvoice, tap(publishOrder('order.paid'))),
)

async function recordPayment(order: UnpaidOrder, { db, now }: WriteContext): Promise<UnpaidOrder> {
  const { id: orderId, total: amount, currency } = order
  if (amount === 0) return order
  const method = order.paymentMethod === 'test' ? 'test' : 'manual'
  await db.payment.create({
    data: { orderId, method, status: 'succeeded', amount, currency, createdAt: now() },
  })
  return order
}

/** For money that did not come through the card provider. */
export const payInFull = named('payInFull', pipe(recordPayment, markPaid))
