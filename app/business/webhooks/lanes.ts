import type { Context } from '~/business/core/context'
import { requireOwner } from '~/business/core/permissions'
import { pipe } from '~/compose/with-context'
import { listWebhooks } from './list-webhooks'

/**
 * One webhook's events on one topic. Lanes are sent side by side, so that a slow receiver holds up
 * no other, and an order does not wait behind the thousands of products of an import.
 */
export interface Lane {
  webhookId: number
  topic: string
}

async function groupDueDeliveries(_: unknown, context: Context): Promise<Lane[]> {
  const ids = (await listWebhooks(context)).filter(({ paused }) => !paused).map(({ id }) => id)
  if (ids.length === 0) return []
  const lanes = await context.db.webhookDelivery.groupBy({
    by: ['webhookId', 'topic'],
    where: { status: 'queued', webhookId: { in: ids }, nextAttemptAt: { lte: context.now() } },
  })
  return lanes
}

export const findBusyLanes = pipe(requireOwner, groupDueDeliveries)
