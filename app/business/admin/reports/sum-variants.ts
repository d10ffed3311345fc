import { setImmediate as letOthersRun } from 'node:timers/promises'
import type { Context } from '~/business/core/context'
import type { Range } from './choose-range'
import { toSpan, type Days } from './days'

export type Figures = Record<'units' | 'sales' | 'unitsBefore' | 'salesBefore', number>
/** `lineId` is its newest order line. */
export type SoldVariant = Figures & { variantId: number; lineId: number }

export interface Sold {
  variants: Map<number, SoldVariant>
  netSales: Pick<Figures, 'sales' | 'salesBefore'>
}

/** It reads every order line of both ranges, so shoppers get a turn after each part. */
export async function sumVariants(
  { range }: { range: Range },
  { ledger, shop }: Context,
): Promise<Sold> {
  const variants = new Map<number, SoldVariant>()

  function start(variantId: number): SoldVariant {
    const variant = { variantId, lineId: 0, units: 0, sales: 0, unitsBefore: 0, salesBefore: 0 }
    variants.set(variantId, variant)
    return variant
  }

  /** Gives the net sales of those days. */
  async function add(days: Days, unitsTo: keyof Figures, salesTo: keyof Figures): Promise<number> {
    let netSales = 0
    for await (const part of ledger.readGoods(toSpan(days, shop.timeZone), range.counted)) {
      netSales += part.netSales
      for (const [variantId, lineId, units, sales] of part.lines) {
        const variant = variants.get(variantId) ?? start(variantId)
        variant.lineId = Math.max(variant.lineId, lineId)
        variant[unitsTo] += units
        variant[salesTo] += sales
      }
      await letOthersRun()
    }
    return netSales
  }

  const salesBefore = await add(range.before, 'unitsBefore', 'salesBefore')
  const sales = await add(range.days, 'units', 'sales')
  return { variants, netSales: { sales, salesBefore } }
}
