import { setImmediate } from 'node:timers/promises'
import { toCopyId } from '~/business/catalog/images/links'
import { splitIntoBatches } from '~/business/core/collections'
import type { Context, WriteContext } from '~/business/core/context'
import { requireStaff } from '~/business/core/permissions'
import { lockSettings } from '~/business/core/settings/lock-settings'
import { clearShopAlert } from '~/business/mail/shop-alerts'
import { match, pipe, transaction } from '~/compose/with-context'
import { ALERT_TOPIC } from './copy-progress'
import { findLinks } from './find-links'

async function forgetLastRun(_: unknown, context: WriteContext): Promise<void> {
  await context.db.pictureCopy.deleteMany()
  await clearShopAlert({ topic: ALERT_TOPIC }, context)
}

/** In small transactions, so that a large catalogue never holds up a checkout. */
async function queueLinks(links: Map<string, number[]>, { transact, now }: Context) {
  const rows = [...links].map(([link, productIds]) => ({
    id: toCopyId(link),
    link,
    productIds,
    dueAt: now(),
  }))
  for (const data of splitIntoBatches(rows)) {
    await transact(async (context) => {
      const { db } = context
      // Someone else may have pressed the button at the same moment.
      await lockSettings(null, context)
      await db.pictureCopy.deleteMany({ where: { id: { in: data.map(({ id }) => id) } } })
      await db.pictureCopy.createMany({ data })
    })
    await setImmediate()
  }
  return { queued: rows.length }
}

async function dropWaiting(_: unknown, { db }: WriteContext): Promise<void> {
  await db.pictureCopy.deleteMany({ where: { status: 'waiting' } })
}

/** What was copied is no link any more, so starting again resumes, and retries the failures. */
const start = pipe(transaction(forgetLastRun), findLinks, queueLinks)

export const changeCopying = pipe(
  requireStaff,
  match('intent', { start, stop: transaction(dropWaiting) }),
)
