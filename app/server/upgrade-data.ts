import { recogniseSavedRegions } from '~/business/accounts'
import { recogniseRateRegions } from '~/business/admin/tax'
import { issueOldInvoices } from '~/business/orders'
import type { Shop } from './open-shop'

/**
 * Changes to stored values that SQL cannot make. They run at every start, so they also reach a
 * restored backup. Each writes only if there is something to change, and the shop works without it.
 */
const UPGRADES = { recogniseRateRegions, recogniseSavedRegions, issueOldInvoices }

export async function upgradeData(shop: Shop): Promise<void> {
  for (const [upgrade, run] of Object.entries(UPGRADES)) {
    const { errors } = await run({}, await shop.createSystemContext('Automatic'))
    for (const err of errors) shop.log.error({ upgrade, err }, 'Stored data was not upgraded')
  }
}
