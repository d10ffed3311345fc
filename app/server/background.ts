import { setTimeout as sleep } from 'node:timers/promises'
import { clearOldCarts } from '~/business/cart'
import type { Context } from '~/business/context'
import { HOUR } from '~/business/time'
import type { Result } from '~/compose'
import type { Shop } from './open-shop'

interface Job {
  name: string
  every: number
  run: (input: object, context: Context) => Promise<Result<unknown>>
}

/** Every instance runs every job, so each must be safe to run twice at once. */
const JOBS: Job[] = [{ name: 'clearOldCarts', every: HOUR, run: clearOldCarts }]

/** Runs each job now and then at its interval. The function returned waits for them to stop. */
export function startBackgroundWork(shop: Shop): () => Promise<void> {
  const stopping = new AbortController()
  const loops = JOBS.map(async (job) => {
    while (!stopping.signal.aborted) {
      for (const err of await runJob(job, shop))
        shop.log.error({ job: job.name, err }, 'Background work failed')
      await sleep(job.every, null, { signal: stopping.signal }).catch(() => undefined)
    }
  })
  return async () => {
    stopping.abort()
    await Promise.all(loops)
  }
}

async function runJob({ run }: Job, shop: Shop): Promise<unknown[]> {
  try {
    return (await run({}, await shop.createSystemContext('Automatic'))).errors
  } catch (error) {
    return [error]
  }
}
