import type { WriteContext } from '~/business/core/context'
import { requireOwner } from '~/business/core/permissions'
import { addTime, DAY } from '~/business/core/time'
import { pipe, transaction } from '~/compose/with-context'

const KEPT_FOR = 30 * DAY

/** Counted from when it was last due, so one that is being tried again stays. */
function deleteOldDeliveries(_: unknown, { db, now }: WriteContext): Promise<{ count: number }> {
  return db.webhookDelivery.deleteMany({
    where: { nextAttemptAt: { lt: addTime(now(), -KEPT_FOR) } },
  })
}

export const clearOldDeliveries = pipe(requireOwner, transaction(deleteOldDeliveries))
