import type { WriteContext } from '~/business/core/context'
import type { EventType } from '~/business/webhooks/events'
import { queueEvents } from '~/business/webhooks/queue-events'
import { named } from '~/compose/with-context'
import { presentOrderRecord, WITH_HISTORY } from './order-record'

type OrderEvent = Extract<EventType, `order.${string}`>

/** Tells the webhooks of the order, as this transaction has left it so far. */
export function queueOrderEvent(
  type: OrderEvent,
  { id }: { id: number },
  context: WriteContext,
): Promise<void> {
  async function describeOrder() {
    const order = await context.db.order.findUniqueOrThrow({ where: { id }, include: WITH_HISTORY })
    return [{ orderId: id, data: await presentOrderRecord(order, context) }]
  }
  return queueEvents(type, describeOrder, context)
}

/** The same as a step: `tap(publishOrder('order.paid'))`. */
export function publishOrder(type: OrderEvent) {
  const publish = (order: { id: number }, context: WriteContext): Promise<void> =>
    queueOrderEvent(type, order, context)
  return named(`publish ${type}`, publish)
}

/** For a change that has no event of its own, so that the last event always tells how the order stands. */
export function publishUpdate(
  { order }: { order: { id: number } },
  context: WriteContext,
): Promise<void> {
  return queueOrderEvent('order.updated', order, context)
}
