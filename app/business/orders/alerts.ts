import type { WriteContext } from '~/business/core/context'
import { toOrderNumber, type Order } from './order'
import { mailMerchant } from './order-mail'
import { recordEvent } from './record-event'

/** Shows on the order until it is dismissed, and stays in its timeline. */
export async function addAlert(
  order: Order,
  message: string,
  context: WriteContext,
): Promise<void> {
  const alert = order.alert ? `${order.alert}\n${message}` : message
  await context.db.order.updateMany({ where: { id: order.id }, data: { alert } })
  await recordEvent(order, message, context)
}

/** Takes one message off, and leaves the others. */
export async function removeAlert(
  order: Order,
  message: string,
  { db }: WriteContext,
): Promise<void> {
  const others = order.alert?.split('\n').filter((line) => line !== message) ?? []
  await db.order.updateMany({ where: { id: order.id }, data: { alert: others.join('\n') || null } })
}

/** An alert that the merchant is also mailed about. */
export async function raiseAlert(
  order: Order,
  message: string,
  context: WriteContext,
): Promise<void> {
  await addAlert(order, message, context)
  const subject = `Order ${toOrderNumber(order)} needs your attention`
  await mailMerchant(order, { kind: 'orderAlert', subject, body: [{ text: message }] }, context)
}

export async function clearAlert(order: Order, context: WriteContext): Promise<Order> {
  if (order.alert === null) return order
  await context.db.order.updateMany({ where: { id: order.id }, data: { alert: null } })
  await recordEvent(order, 'Alert dismissed', context)
  return { ...order, alert: null }
}
