// How much of a refund is tax, at each rate. It takes only from what the order's other refunds have
// left, so together they give back exactly what was charged, in whatever order they are made or fail.
import type { Refund } from '~/business/core/database'
import { allocate, scale, sum } from '~/business/core/money/arithmetic'
import type { Order } from '~/business/orders/order'
import {
  subtractByRate,
  sumByRate,
  sumGross,
  type TaxAtRate,
} from '~/business/pricing/tax/tax-by-rate'
import type { RefundLine } from './refund'

type EarlierRefund = Pick<Refund, 'status' | 'lines' | 'taxes'>

interface Request {
  order: Pick<Order, 'lines' | 'taxes'>
  refunds: EarlierRefund[]
  amount: number
  lines: RefundLine[]
}

/** Counted on from the line's earlier refunds, so that its last unit gives back its last cent. */
function splitLine(line: Order['lines'][number], amount: number, before: number): TaxAtRate {
  const taxOn = (part: number): number => (part === 0 ? 0 : scale(line.tax, part, line.total))
  const tax = taxOn(before + amount) - taxOn(before)
  return { rate: line.taxRate, net: amount - tax, tax }
}

function splitGoods({ order, lines }: Request, earlier: EarlierRefund[]): TaxAtRate[] {
  const earlierLines = earlier.flatMap((refund) => refund.lines)
  const sumFor = (id: number, among: RefundLine[]): number =>
    sum(among.filter(({ lineId }) => lineId === id).map(({ amount }) => amount))
  return sumByRate(
    order.lines.map((line) =>
      splitLine(line, sumFor(line.id, lines), sumFor(line.id, earlierLines)),
    ),
  )
}

function capAt(left: TaxAtRate[], wanted: TaxAtRate[]): TaxAtRate[] {
  return wanted.map(({ rate, net, tax }) => {
    const most = left.find((part) => part.rate === rate) ?? { net: 0, tax: 0 }
    return { rate, net: Math.min(net, most.net), tax: Math.min(tax, most.tax) }
  })
}

function spreadOver(left: TaxAtRate[], amount: number): TaxAtRate[] {
  const shares = allocate(
    amount,
    left.map(({ net, tax }) => net + tax),
  )
  return left.map((part, index) => {
    const [net = 0, tax = 0] = allocate(shares[index] ?? 0, [part.net, part.tax])
    return { rate: part.rate, net, tax }
  })
}

/** Goods give back their own tax. Money that names no goods is spread over all that is left. */
export function splitRefund(request: Request): TaxAtRate[] {
  const earlier = request.refunds.filter(({ status }) => status !== 'failed')
  const left = subtractByRate(
    request.order.taxes,
    earlier.flatMap(({ taxes }) => taxes),
  )
  const goods = capAt(left, splitGoods(request, earlier))
  const rest = request.amount - sumGross(goods)
  return sumByRate([...goods, ...spreadOver(subtractByRate(left, goods), rest)])
}
