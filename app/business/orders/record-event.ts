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
