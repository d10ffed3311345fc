import { nameActor } from '~/business/core/actor'
import type { WriteContext } from '~/business/core/context'

/** Adds to the order's timeline. */
export async function recordEvent(
  { id }: { id: number },
  message: string,
  { db, actor, now }: WriteContext,
): Promise<void> {
  await db.orderEvent.create({
    data: { orderId: id, actor: nameActor(actor), message, createdAt: now() },
  })
}

/** An order that its customer placed starts with no event, which saves checkout a query. */
export const ENTERED = 'Placed for the customer'

export function recordEntry(order: { id: number }, context: WriteContext): Promise<void> {
  return recordEvent(order, ENTERED, context)
}
