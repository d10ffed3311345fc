import type { Context } from '~/business/core/context'
import { scale, sum } from '~/business/core/money/arithmetic'
import type { SalesSums } from '~/business/core/ports/ledger'
import type { Range } from './choose-range'
import { chooseUnit, nameDays, splitDays, splitDaysBefore, toSpan } from './days'

export type Figures = ReturnType<typeof toFigures>

/** invoiced − refunded − tax − shipping = netSales */
export function toFigures(parts: SalesSums[]) {
  const add = (name: keyof SalesSums): number => sum(parts.map((part) => part[name]))
  const orders = add('orders')
  return {
    invoiced: add('invoiced'),
    refunded: add('refunded'),
    tax: add('tax'),
    shipping: add('shipping'),
    netSales: add('net') - add('shipping'),
    orders,
    average: orders && scale(add('ordersTotal'), 1, orders),
  }
}

/** Money counts on the day of its invoice or credit note, so a refund leaves earlier days alone. */
export async function sumSales({ range }: { range: Range }, { ledger, shop }: Context) {
  const unit = chooseUnit(range.days)
  const own = splitDays(range.days, unit)
  const all = [...own, ...splitDaysBefore(range.days, unit)]
  const spans = all.map((period) => toSpan(period, shop.timeZone))
  const sums = await ledger.sumSales(spans, range.counted)
  const periods = all.map((period, index) => ({
    ...period,
    label: nameDays(period, shop.locale),
    ...toFigures(sums.slice(index, index + 1)),
  }))
  return {
    unit,
    total: toFigures(sums.slice(0, own.length)),
    totalBefore: toFigures(sums.slice(own.length)),
    periods: periods.slice(0, own.length),
    periodsBefore: periods.slice(own.length),
  }
}
