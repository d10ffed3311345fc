// What many rates, from a preset or a file, would change among those that the shop has.
import { setImmediate } from 'node:timers/promises'
import { splitIntoBatches } from '~/business/core/collections'
import type { Context } from '~/business/core/context'
import type { TaxRate } from '~/business/core/database'
import type { UnpackData } from '~/compose/with-context'
import type { NewRate } from './rate-form'

export interface Merge {
  rates: NewRate[]
  /** Whether a rate that the shop has for the same place, class and priority gives way. */
  mayReplace: (old: TaxRate) => boolean
  /** Deletes the shop's other rates in the countries that these name. */
  dropOthers: boolean
}

/** Two rates with the same key could never both apply. */
export function toRateKey(rate: NewRate): string {
  const { country, region, postalCodes, city, taxClass, priority } = rate
  return [country, region, postalCodes, city, taxClass, priority].join('\n')
}

export function chargeAlike(one: NewRate, other: NewRate): boolean {
  return (['rate', 'compound', 'shippingUntaxed'] as const).every((key) => one[key] === other[key])
}

/** Differs after any rate of those countries is added, changed or deleted. */
export async function readStamp(countries: string[], { db }: Context): Promise<string> {
  const where = { country: { in: countries } }
  return JSON.stringify(await db.taxRate.aggregate({ where, _sum: { id: true, version: true } }))
}

async function readRates(countries: string[], { db }: Context): Promise<TaxRate[]> {
  const found = await db.taxRate.findMany({
    where: { country: { in: countries } },
    select: { id: true },
  })
  const rates: TaxRate[] = []
  for (const ids of splitIntoBatches(found.map(({ id }) => id))) {
    rates.push(...(await db.taxRate.findMany({ where: { id: { in: ids } } })))
    // SQLite answers without waiting, so other requests get a turn only if it is given.
    await setImmediate()
  }
  return rates
}

export type MergePlan = UnpackData<typeof planMerge>

export async function planMerge({ rates, mayReplace, dropOthers }: Merge, context: Context) {
  const countries = [...new Set(rates.map(({ country }) => country))]
  const stamp = await readStamp(countries, context)
  const others = new Map(
    (await readRates(countries, context)).map((rate) => [toRateKey(rate), rate]),
  )
  const counts = { added: 0, changed: 0, unchanged: 0, kept: 0 }
  const [toInsert, replaced]: [NewRate[], TaxRate[]] = [[], []]
  for (const rate of rates) {
    const old = others.get(toRateKey(rate))
    others.delete(toRateKey(rate))
    const isSame = old && chargeAlike(old, rate) && old.name === rate.name
    const outcome = !old ? 'added' : isSame ? 'unchanged' : mayReplace(old) ? 'changed' : 'kept'
    counts[outcome] += 1
    if (old && outcome === 'changed') replaced.push(old)
    if (outcome === 'added' || outcome === 'changed') toInsert.push(rate)
  }
  const dropped = dropOthers ? [...others.values()] : []
  return {
    countries,
    stamp,
    toInsert,
    toDelete: [...replaced, ...dropped].map(({ id }) => id),
    others: dropOthers ? [] : [...others.values()],
    counts: { ...counts, deleted: dropped.length },
  }
}
