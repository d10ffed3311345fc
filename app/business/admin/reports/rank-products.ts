import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { rangeQuery, type Range } from './choose-range'
import { toSpan } from './days'
import { toFigures } from './sum-sales'

export const rankingQuery = rangeQuery.extend({ by: z.enum(['sales', 'units']).catch('sales') })

type Request = Pick<z.output<typeof rankingQuery>, 'by'> & { range: Range }

/** The first `take` products, all others as one, and what is no product's: together, the net sales. */
export function rankProducts(take: number) {
  return async function rankBestSellers({ range, by }: Request, { ledger, shop }: Context) {
    const span = toSpan(range.days, shop.timeZone)
    const before = toSpan(range.before, shop.timeZone)
    const { products, all } = await ledger.rankProducts({ span, before, by, take }, range.counted)
    const [sales = 0, salesBefore = 0] = (await ledger.sumSales([span, before], range.counted)).map(
      (sums) => toFigures([sums]).netSales,
    )
    const leftOf = (name: Exclude<keyof typeof all, 'count'>): number =>
      products.reduce((left, product) => left - product[name], all[name])
    return {
      products,
      others: {
        count: all.count - products.length,
        units: leftOf('units'),
        sales: leftOf('sales'),
        unitsBefore: leftOf('unitsBefore'),
        salesBefore: leftOf('salesBefore'),
      },
      /** Refunds of an amount, which name no goods. */
      untied: { sales: sales - all.sales, salesBefore: salesBefore - all.salesBefore },
      total: { units: all.units, sales, unitsBefore: all.unitsBefore, salesBefore },
    }
  }
}
