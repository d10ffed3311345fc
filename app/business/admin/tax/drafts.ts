// Writing thousands of rates takes seconds, and no checkout may wait for that, or be taxed by half of
// them. So they are written a few at a time as drafts, under a `country` that no address has, and then
// published by one quick transaction.
import { splitIntoBatches } from '~/business/core/collections'
import type { Context, WriteContext } from '~/business/core/context'
import type { Prisma } from '~/business/core/database'
import { StaleForm } from '~/business/core/errors'
import { HOUR } from '~/business/core/time'
import { createToken } from '~/business/core/tokens'
import { giveWay } from '~/business/transfer/take-turns'
import { fail } from '~/compose/with-context'
import { readStamp, type MergePlan } from './plan-merge'

const DRAFT = 'draft:'
const DRAFTS_AT_ONCE = 1000

const IS_DRAFT = { country: { startsWith: DRAFT } } satisfies Prisma.TaxRateWhereInput

/** For reading the rates of every country. */
export const PUBLISHED = { NOT: IS_DRAFT } satisfies Prisma.TaxRateWhereInput

type Drafted = MergePlan & { mark: string }

/** Those of a merge that was refused, or whose process died. */
async function clearOldDrafts({ db, now }: WriteContext): Promise<void> {
  for (const { country } of await db.taxRate.groupBy({ by: ['country'], where: IS_DRAFT })) {
    const isOld = parseInt(country.slice(DRAFT.length)) < now().getTime() - HOUR
    if (isOld) await db.taxRate.deleteMany({ where: { country } })
  }
}

export async function writeDrafts(plan: MergePlan, { transact, now }: Context): Promise<Drafted> {
  await transact(clearOldDrafts)
  const mark = `${DRAFT}${now().getTime()}:${createToken(6)}:`
  for (const rates of splitIntoBatches(plan.toInsert, DRAFTS_AT_ONCE)) {
    const data = rates.map((rate) => ({ ...rate, country: mark + rate.country }))
    await transact(({ bulk }) => bulk.insert('TaxRate', data))
    await giveWay()
  }
  return { ...plan, mark }
}

const refuseStale = () =>
  fail(new StaleForm('Someone changed the tax rates meanwhile, so nothing was added. Try again.'))

export async function publishDrafts(drafted: Drafted, context: WriteContext) {
  const { countries, stamp, toInsert, toDelete, mark } = drafted
  const { taxRate } = context.db
  if (stamp !== (await readStamp(countries, context))) return refuseStale()
  for (const ids of splitIntoBatches(toDelete))
    await taxRate.deleteMany({ where: { id: { in: ids } } })
  let published = 0
  for (const country of countries) {
    const where = { country: mark + country }
    published += (await taxRate.updateMany({ where, data: { country } })).count
  }
  return published === toInsert.length ? drafted.counts : refuseStale()
}
