// What a refund does to its order's quantities and status, and how that is undone if it fails.
import type { WriteContext } from '~/business/core/context'
import type { Order } from '~/business/orders/order'
import { queueOrderEvents } from '~/business/orders/publish-order'
import { findShippedAt } from '~/business/orders/shipments/shipment'
import { changeStatus } from '~/business/orders/states'
import type { OrderRefund } from './refund'

async function moveUnits(
  { order, refund }: OrderRefund,
  sign: 1 | -1,
  { db }: WriteContext,
): Promise<Order> {
  for (const { lineId, quantity } of refund.lines) {
    const change = { increment: sign * quantity }
    await db.orderLine.updateMany({
      where: { id: lineId },
      data: { refundedQuantity: change, returnedQuantity: refund.isReturn ? change : undefined },
    })
  }
  const lines = await db.orderLine.findMany({
    where: { orderId: order.id },
    orderBy: { id: 'asc' },
  })
  return { ...order, lines }
}

/** Refunding the last unshipped units of a partly shipped order leaves it shipped. */
export async function addToOrder(flow: OrderRefund, context: WriteContext): Promise<Order> {
  if (flow.payment.stray) return flow.order
  const order = await moveUnits(flow, 1, context)
  const refunded = order.refunded + flow.refund.amount
  if (refunded === order.total) return changeStatus(order, 'refundAll', { refunded }, context)
  const shippedAt = order.status === 'paid' && (await findShippedAt(order, context))
  if (!shippedAt) return changeStatus(order, 'refund', { refunded }, context)
  const shipped = await changeStatus(order, 'refundUnshipped', { refunded, shippedAt }, context)
  await queueOrderEvents('order.shipped', [order.id], context)
  return shipped
}

/** Its unshipped units are paid for again, so they wait to be shipped again. */
export async function takeOffOrder(flow: OrderRefund, context: WriteContext): Promise<Order> {
  if (flow.payment.stray) return flow.order
  const order = await moveUnits(flow, -1, context)
  const refunded = order.refunded - flow.refund.amount
  const shippedAt = await findShippedAt(order, context)
  if (order.status === 'refunded' || (order.status === 'shipped' && !shippedAt)) {
    const change = shippedAt ? 'returnToShipped' : 'returnToPaid'
    return changeStatus(order, change, { refunded, shippedAt }, context)
  }
  await context.db.order.updateMany({ where: { id: order.id }, data: { refunded } })
  return { ...order, refunded }
}
