import type { WriteContext } from '../context'
import { SHOP_ID } from './read-settings'

/**
 * Makes edits take turns where they have no row in common to lock: two that want the same slug or
 * code, or one that names a category and one that deletes it. Sales never wait for this lock.
 */
export async function lockShop(_: unknown, { db }: WriteContext): Promise<void> {
  await db.shop.updateMany({ data: { id: SHOP_ID } })
}
