import type { WriteContext } from '~/business/core/context'
import { toOrderNumber, type Order } from './order'
import { mailMerchant } from './order-mail'
import { publishUpdate } from './publish-order'
import { recordEvent } from './record-event'

/** The webhooks are told, since an alert may be a reason not to ship. */
async function storeAlert(
  order: Order,
  alert: string | null,
  context: WriteContext,
): Promise<void> {
  await context.db.order.updateMany({ where: { id: order.id }, data: { alert } })
  await publishUpdate({ order }, context)
}

/** Shows on the order until it is dismissed, and stays in its timeline. */
export async function addAlert(
  order: Order,
  message: string,
  context: WriteContext,
): Promise<void> {
  await recordEvent(order, message, context)
  await storeAlert(order, order.alert ? `${order.alert}\n${message}` : message, context)
}

/** Takes one message off, and leaves the others. */
export async function removeAlert(
  order: Order,
  message: string,
  context: WriteContext,
): Promise<void> {
  const others = order.alert?.split('\n').filter((line) => line !== message) ?? []
  await storeAlert(order, others.join('\n') || null, context)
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
  await recordEvent(order, 'Alert dismissed', context)
  await storeAlert(order, null, context)
  return { ...order, alert: null }
}
