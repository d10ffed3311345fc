import { pipe, transaction } from '~/compose/with-context'
import { requireOwner } from '../accounts/permissions'
import type { WriteContext } from '../context'
import { addTime, DAY } from '../time'

const KEPT_FOR = 60 * DAY

async function deleteOldCarts(_: unknown, { db, now }: WriteContext): Promise<{ count: number }> {
  return db.cart.deleteMany({ where: { updatedAt: { lt: addTime(now(), -KEPT_FOR) } } })
}

export const clearOldCarts = pipe(requireOwner, transaction(deleteOldCarts))
