import { setMaxListeners } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { clearExpiredLogins, clearOldRequests } from '~/business/accounts'
import { recountCustomers } from '~/business/admin/customers'
import { clearOldBulkEdits, continueBulkEdits } from '~/business/admin/products'
import { clearOldCarts } from '~/business/cart'
import { clearOldMisses, clearUnusedImages, saveMisses } from '~/business/catalog'
import { tidyIndex } from '~/business/catalog/search/open-index'
import type { Context } from '~/business/core/context'
import { DAY, HOUR, MINUTE, SECOND } from '~/business/core/time'
import { clearOldMail, sendQueuedMail } from '~/business/mail'
import { expireOrders } from '~/business/orders'
import { reconcilePayments, watchForMissingKeys } from '~/business/payments'
import { clearOldImports, copyNextPictures, runNextImport } from '~/business/transfer'
import { clearOldDeliveries, findBusyLanes, sendNextWebhook } from '~/business/webhooks'
import type { Lane } from '~/business/webhooks/lanes'
import { failure, map, type Result } from '~/compose'
import type { Shop } from './open-shop'
import { upgradeData } from './upgrade-data'

interface Job {
  name: string
  every: number
  /** One that gives `{ more: true }` has stopped at the end of a batch, and is run again at once. */
  run: (input: { stopping: AbortSignal }, context: Context) => Promise<Result<unknown>>
}

/** Every instance runs every job, so each must be safe to run twice at once. */
const JOBS: Job[] = [
  { name: 'sendQueuedMail', every: SECOND, run: sendQueuedMail },
  { name: 'clearOldMail', every: HOUR, run: clearOldMail },
  { name: 'clearOldDeliveries', every: HOUR, run: clearOldDeliveries },
  { name: 'clearExpiredLogins', every: HOUR, run: clearExpiredLogins },
  { name: 'clearOldRequests', every: HOUR, run: clearOldRequests },
  { name: 'expireOrders', every: MINUTE, run: expireOrders },
  { name: 'reconcilePayments', every: MINUTE, run: reconcilePayments },
  { name: 'watchForMissingKeys', every: HOUR, run: watchForMissingKeys },
  { name: 'clearOldCarts', every: HOUR, run: clearOldCarts },
  { name: 'runNextImport', every: SECOND, run: runNextImport },
  { name: 'copyNextPictures', every: SECOND, run: copyNextPictures },
  { name: 'clearOldImports', every: HOUR, run: clearOldImports },
  { name: 'recountCustomers', every: 10 * SECOND, run: recountCustomers },
  { name: 'continueBulkEdits', every: SECOND, run: continueBulkEdits },
  { name: 'clearOldBulkEdits', every: HOUR, run: clearOldBulkEdits },
  { name: 'tidyIndex', every: MINUTE, run: tidyIndex },
  { name: 'saveMisses', every: SECOND, run: saveMisses },
  { name: 'clearOldMisses', every: HOUR, run: clearOldMisses },
  { name: 'clearUnusedImages', every: DAY, run: clearUnusedImages },
]

/** Runs each job a second from now, then at its interval. The function returned waits for them to stop. */
export function startBackgroundWork(shop: Shop): () => Promise<void> {
  const stopping = new AbortController()
  // Every job and lane listens for it, and past ten listeners Node would warn of a leak.
  setMaxListeners(Infinity, stopping.signal)
  const worker = { shop, signal: stopping.signal, quietUntil: new Map<string, number>() }
  const loops = [
    ...JOBS.map((job) => repeatJob(job, worker)),
    sendWebhooks(worker),
    finishUpgrade(worker),
  ]
  return async () => {
    stopping.abort()
    await Promise.all(loops)
  }
}

interface Worker {
  shop: Shop
  signal: AbortSignal
  /** By job. During an outage, one that runs every second would fill the log. */
  quietUntil: Map<string, number>
}

const pause = (milliseconds: number, signal: AbortSignal): Promise<unknown> =>
  sleep(milliseconds, null, { signal }).catch(() => undefined)

async function finishUpgrade({ shop, signal }: Worker): Promise<void> {
  await pause(SECOND, signal)
  while (!(await upgradeData(shop, signal))) await pause(MINUTE, signal)
}

async function repeatJob(job: Job, worker: Worker): Promise<void> {
  // The first visitors come before the housekeeping.
  await pause(SECOND, worker.signal)
  while (!worker.signal.aborted) {
    await runUntilDone(job, worker)
    await pause(job.every, worker.signal)
  }
}

async function runUntilDone(
  { name, run }: Omit<Job, 'every'>,
  { shop, signal, quietUntil }: Worker,
): Promise<void> {
  while (!signal.aborted) {
    const result = await shop.createSystemContext('Automatic').then(
      (context) => run({ stopping: signal }, context),
      (error: Error) => failure([error]),
    )
    if (!result.success && Date.now() >= (quietUntil.get(name) ?? 0)) {
      for (const err of result.errors) shop.log.error({ job: name, err }, 'Background work failed')
      quietUntil.set(name, Date.now() + MINUTE)
    }
    if (!result.success || Object(result.data).more !== true) return
    await pause(0, signal)
  }
}

/** Each second, starts the busy lanes that are not running, without waiting for those that are. */
async function sendWebhooks(worker: Worker): Promise<void> {
  const running = new Map<string, Promise<unknown>>()
  function startLane(lane: Lane): void {
    const key = `${lane.webhookId} ${lane.topic}`
    if (running.has(key)) return
    const run: Job['run'] = ({ stopping }, context) =>
      sendNextWebhook(lane, { ...context, signal: stopping })
    const sending = runUntilDone({ name: 'sendNextWebhook', run }, worker)
    running.set(
      key,
      sending.then(() => running.delete(key)),
    )
  }
  const run = map(findBusyLanes, (lanes) => lanes.forEach(startLane))
  await repeatJob({ name: 'findBusyLanes', every: SECOND, run }, worker)
  await Promise.all(running.values())
}
