import type { WriteContext } from '../context'
import type { PaidOrder, UnpaidOrder } from './order'
import { recordEvent } from './record-event'

export async function markPaid(order: UnpaidOrder, context: WriteContext): Promise<PaidOrder> {
  const { db, now } = context
  const changes = { status: 'paid', paidAt: now(), expiresAt: null } as const
  await db.order.updateMany({ where: { id: order.id }, data: changes })
  if (order.total > 0) {
    const { id: orderId, paymentMethod: method, total: amount, currency } = order
    await db.payment.createMany({
      data: { orderId, method, status: 'succeeded', amount, currency, createdAt: changes.paidAt },
    })
  }
  await recordEvent(order, 'Paid', context)
  return { ...order, ...changes }
}
