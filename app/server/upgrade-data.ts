// Changes to stored values that SQL cannot make. They are looked for after every start, so they also
// reach a restored backup. Each writes only if there is something to change, and the shop serves meanwhile.
import { setTimeout as sleep } from 'node:timers/promises'
import { recogniseSavedRegions } from '~/business/accounts'
import { recogniseRateRegions } from '~/business/admin/tax'
import type { Context } from '~/business/core/context'
import { SECOND } from '~/business/core/time'
import { issueOldInvoices } from '~/business/orders'
import { type Result } from '~/compose'
import type { Shop } from './open-shop'

/** One that gives a `rest` is run again with that. If the rest says how much is `left`, the log does. */
type Upgrade = (rest: object, context: Context) => Promise<Result<unknown>>

const UPGRADES: Record<string, Upgrade> = {
  recogniseRateRegions,
  issueOldInvoices,
  recogniseSavedRegions,
}

const REPORT_EVERY = 10 * SECOND

/** Says whether all of them went through. Stopped or failed, they lose nothing and can be run again. */
export async function upgradeData(shop: Shop, stopping?: AbortSignal): Promise<boolean> {
  let isDone = true
  for (const [upgrade, run] of Object.entries(UPGRADES)) {
    await runInBatches(upgrade, run, shop, stopping).catch((err: unknown) => {
      shop.log.error({ upgrade, err }, 'Stored data was not upgraded')
      isDone = false
    })
  }
  return isDone
}

async function runInBatches(upgrade: string, run: Upgrade, shop: Shop, stopping?: AbortSignal) {
  let rest: { left?: number } | undefined = {}
  let reportedAt = 0
  while (rest && !stopping?.aborted) {
    const startedAt = performance.now()
    const result: Result<unknown> = await run(rest, await shop.createSystemContext('Automatic'))
    if (!result.success) throw result.errors[0]
    rest = Object(result.data).rest
    if (rest?.left && Date.now() >= reportedAt + REPORT_EVERY) {
      shop.log.info({ upgrade, left: rest.left }, 'Upgrading stored data while the shop serves')
      reportedAt = Date.now()
    }
    // Half of the time is left to the shoppers.
    if (rest) await sleep(Math.min(performance.now() - startedAt, SECOND))
  }
  if (!rest && reportedAt) shop.log.info({ upgrade }, 'Stored data is upgraded')
}
