import { nameActor } from '~/business/core/actor'
import type { WriteContext } from '~/business/core/context'

/** Adds the same line to each order's timeline. */
export async function recordEvents(
  orderIds: number[],
  message: string,
  { db, actor, now }: WriteContext,
): Promise<void> {
  const event = { actor: nameActor(actor), message, createdAt: now() }
  await db.orderEvent.createMany({ data: orderIds.map((orderId) => ({ ...event, orderId })) })
}

export function recordEvent(
  { id }: { id: number },
  message: string,
  context: WriteContext,
): Promise<void> {
  return recordEvents([id], message, context)
}

/** An order that its customer placed starts with no event, which saves checkout a query. */
export const ENTERED = 'Placed for the customer'

export function recordEntry(order: { id: number }, context: WriteContext): Promise<void> {
  return recordEvent(order, ENTERED, context)
}
