// Tells the webhooks of orders, as this transaction has left them so far.
import type { WriteContext } from '~/business/core/context'
import type { EventType } from '~/business/webhooks/events'
import { queueEvents } from '~/business/webhooks/queue-events'
import { named } from '~/compose/with-context'
import { toOrderId } from './order'
import { presentOrderRecords, WITH_HISTORY } from './order-record'

type OrderEvent = Extract<EventType, `order.${string}`>

export function queueOrderEvents(
  type: OrderEvent,
  ids: number[],
  context: WriteContext,
): Promise<void> {
  async function describe() {
    const query = { where: { id: { in: ids } }, include: WITH_HISTORY }
    const orders = await context.db.order.findMany({ ...query, orderBy: { id: 'asc' } })
    const records = await presentOrderRecords(orders, context)
    return records.map((data) => ({ orderId: toOrderId(data.number), data }))
  }
  return queueEvents(type, describe, context)
}

/** As a step: `tap(publishOrder('order.paid'))`. */
export function publishOrder(type: OrderEvent) {
  const publish = ({ id }: { id: number }, context: WriteContext): Promise<void> =>
    queueOrderEvents(type, [id], context)
  return named(`publish ${type}`, publish)
}

/** For a change that has no event of its own, so that the last event tells how the order stands. */
export function publishUpdate(
  { order }: { order: { id: number } },
  context: WriteContext,
): Promise<void> {
  return queueOrderEvents('order.updated', [order.id], context)
}
