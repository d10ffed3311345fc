// From what was asked for to an amount, of one payment, that is sure to fit.
import type { Context } from '~/business/core/context'
import type { OrderLine, Payment, Refund } from '~/business/core/database'
import { WrongState } from '~/business/core/errors'
import { sum } from '~/business/core/money/arithmetic'
import { getCurrencyDigits } from '~/business/core/money/currency'
import { amount as amountField } from '~/business/core/money/fields'
import { formatMoney } from '~/business/core/money/format-money'
import { CARD } from '~/business/core/ports/card-provider'
import { getShopFormat } from '~/business/core/shop-schema'
import type { Order } from '~/business/orders/order'
import { chooseUnits } from '~/business/orders/shipments/choose-units'
import { hasLeftToShip, listLeftToShip, type Units } from '~/business/orders/shipments/left-to-ship'
import { allows, countRefundable, refuseChange } from '~/business/orders/states'
import { fail, InputError, match, named, pipe } from '~/compose/with-context'
import { countHeld, priceUnits, type RefundLine } from './refund'
import type { RefundForm } from './refund-form'

/** An order's money so far. */
export interface Books {
  order: Order
  refunds: Refund[]
}

export interface RefundPlan extends Books {
  payment: Payment
  key: string
  amount: number
  lines: RefundLine[]
  restock: boolean
  isReturn?: boolean
  reason: string
}

type Request = RefundForm & Books & { payment: Payment }
type By<Kind> = Extract<Request, { by: Kind }>

export function readRefunds({ order }: { order: Order }, { db }: Context): Promise<Refund[]> {
  return db.refund.findMany({ where: { orderId: order.id } })
}

/** The one that paid the order, unless a stray one is named. */
export async function findPayment(
  { order, paymentId }: { order: Order; paymentId?: number },
  { db }: Context,
) {
  if (paymentId === undefined && !allows(order, 'refund'))
    return fail(refuseChange(order, 'refund'))
  const payment = await db.payment.findFirst({
    where: {
      orderId: order.id,
      status: 'succeeded',
      id: paymentId,
      stray: paymentId !== undefined,
    },
  })
  return payment ?? fail(new WrongState('There is no such payment to refund.'))
}

function priceWhole(request: Omit<RefundPlan, 'amount' | 'lines'>): RefundPlan {
  const { order, refunds } = request
  const lines = order.lines
    .filter((line) => line.quantity > line.refundedQuantity)
    .map((line) => priceUnits(line, line.quantity - line.refundedQuantity, refunds))
  return { ...request, amount: countRefundable(order), lines }
}

function priceChosen(request: Request, units: Units): RefundPlan {
  const lines = units.flatMap(({ lineId, quantity }) =>
    request.order.lines
      .filter(({ id }) => id === lineId)
      .map((line) => priceUnits(line, quantity, request.refunds)),
  )
  return { ...request, amount: sum(lines.map(({ amount }) => amount)), lines }
}

function priceLines(request: By<'lines'>) {
  const { isReturn } = request
  const countLeft = (line: OrderLine): number =>
    Math.min(
      line.quantity - line.refundedQuantity,
      isReturn ? line.shippedQuantity - line.returnedQuantity : line.quantity,
    )
  const explain = (left: number): string =>
    `At most ${left} of these can be refunded${isReturn ? ' as shipped' : ''}.`
  const { units, errors } = chooseUnits(request, { countLeft, explain })
  if (errors.length > 0) return fail(...errors)
  if (units.length === 0) return fail(new InputError('Enter how many to refund.', ['lines']))
  return priceChosen(request, units)
}

function priceUnshipped(request: By<'unshipped'>) {
  if (!hasLeftToShip(request.order)) return fail(new WrongState('Nothing is left to ship.'))
  return priceChosen(request, listLeftToShip(request.order))
}

/** An amount names no goods, unless it is all that is left. */
function priceAmount(request: By<'amount'>, context: Context) {
  const { currency } = request.order
  const typed = amountField({
    ...getShopFormat(context),
    currency,
    currencyDigits: getCurrencyDigits(currency),
  }).safeParse(request.amount)
  if (!typed.success)
    return fail(...typed.error.issues.map(({ message }) => new InputError(message, ['amount'])))
  const plan: RefundPlan = { ...request, amount: typed.data, lines: [] }
  return plan.amount === countRefundable(request.order) ? priceWhole(plan) : plan
}

function priceStray(request: By<'stray'>): RefundPlan {
  return { ...request, amount: countHeld(request.payment, request.refunds), lines: [] }
}

function confirmItFits(plan: RefundPlan & { by: RefundForm['by'] }, { shop, payments }: Context) {
  const { payment, amount } = plan
  const format = (money: number): string =>
    formatMoney(money, { ...shop, currency: payment.currency })
  const refuse = (message: string) =>
    fail(new InputError(message, [plan.by === 'lines' ? 'lines' : 'amount']))
  const held = countHeld(payment, plan.refunds)
  const step = (payment.method === CARD && payments.card?.getLimits(payment.currency).step) || 1

  if (held === 0) return fail(new WrongState('This payment has been refunded in full.'))
  if (amount === 0) return refuse(`A refund must be more than ${format(0)}.`)
  if (amount > held)
    return refuse(`That comes to ${format(amount)}, and only ${format(held)} is left to refund.`)
  if (amount % step !== 0)
    return refuse(
      `That comes to ${format(amount)}, and a card refund must be a multiple of ${format(step)}.`,
    )
  return plan
}

export const planRefund = named(
  'planRefund',
  pipe(
    match<Request>()('by', {
      whole: priceWhole,
      lines: priceLines,
      unshipped: priceUnshipped,
      amount: priceAmount,
      stray: priceStray,
    }),
    confirmItFits,
  ),
)
