// A refund's life in the database. It counts against the order from the moment it is saved, so two
// can never both take the same money. Goods and mail wait until it has succeeded.
import { nameItem } from '~/business/catalog/product'
import type { Context, WriteContext } from '~/business/core/context'
import type { RefundStatus } from '~/business/core/database'
import { joinWordings, say } from '~/business/core/language/phrase'
import { formatMoney } from '~/business/core/money/format-money'
import { CARD, type RefundFailure } from '~/business/core/ports/card-provider'
import { raiseAlert } from '~/business/orders/alerts'
import {
  creditChargeback,
  issueCreditNote,
  reverseCreditNote,
} from '~/business/orders/invoices/issue-corrections'
import { toOrderNumber } from '~/business/orders/order'
import { mailBuyer } from '~/business/orders/order-mail'
import { publishUpdate, queueOrderEvents } from '~/business/orders/publish-order'
import { recordEvent } from '~/business/orders/record-event'
import { restock } from '~/business/orders/restock'
import { countUnits, listLeftToShip } from '~/business/orders/shipments/left-to-ship'
import { assign, named, pipe, tap } from '~/compose/with-context'
import { nameProvider } from '../provider'
import { addToOrder, takeOffOrder } from './count-refund'
import type { RefundPlan } from './plan-refund'
import type { OrderRefund } from './refund'
import { splitRefund } from './split-refund'

export function formatRefund(
  { refund, payment }: Omit<OrderRefund, 'order'>,
  { shop }: Context,
): string {
  return formatMoney(refund.amount, { ...shop, currency: payment.currency })
}

export async function saveRefund(plan: RefundPlan, context: WriteContext): Promise<OrderRefund> {
  const { order, payment, key, amount, lines, restock, isReturn, reason } = plan
  const refund = await context.db.refund.create({
    data: {
      orderId: order.id,
      paymentId: payment.id,
      status: 'pending',
      key,
      amount,
      lines,
      taxes: payment.stray ? [] : splitRefund(plan),
      restock,
      isReturn,
      reason,
      createdAt: context.now(),
    },
  })
  const saved = { order, payment, refund }
  await recordEvent(
    order,
    `Refund of ${formatRefund(saved, context)} started${reason && `: ${reason}`}`,
    context,
  )
  const counted = { ...saved, order: await addToOrder(saved, context) }
  // The provider may take days to confirm it, and its items must not ship meanwhile.
  if (payment.method === CARD) await publishUpdate(counted, context)
  return counted
}

async function setStatus(
  flow: OrderRefund,
  status: RefundStatus,
  { db }: WriteContext,
): Promise<OrderRefund> {
  await db.refund.updateMany({ where: { id: flow.refund.id }, data: { status } })
  return { ...flow, refund: { ...flow.refund, status } }
}

async function markRefunded(flow: OrderRefund, context: WriteContext): Promise<OrderRefund> {
  await recordEvent(flow.order, `Refunded ${formatRefund(flow, context)}`, context)
  return setStatus(flow, 'succeeded', context)
}

async function restockRefunded(
  { order, refund }: OrderRefund,
  context: WriteContext,
): Promise<void> {
  // Cancelling has already put back all that goes back.
  if (!refund.restock || order.status === 'cancelled') return
  const quantities = new Map(refund.lines.map(({ lineId, quantity }) => [lineId, quantity]))
  const returns = order.lines.map((line) => ({ line, quantity: quantities.get(line.id) ?? 0 }))
  await restock({ order, returns, cause: 'refund' }, context)
}

export function announceRefund(
  flow: OrderRefund & { invoiceId?: number },
  context: WriteContext,
): Promise<void> {
  const { order, payment, refund } = flow
  const rows = order.lines.flatMap((line) =>
    refund.lines
      .filter(({ lineId }) => lineId === line.id)
      .map(({ quantity }): [string, string] => [nameItem(line), `× ${quantity}`]),
  )
  const arrival =
    payment.method === CARD ? say('It goes back the way you paid, which can take some days.') : null
  const news = say('{shop} has refunded {amount}.', {
    shop: context.shop.name,
    amount: formatRefund(flow, context),
  })
  return mailBuyer(
    order,
    {
      kind: 'orderRefunded',
      invoiceId: flow.invoiceId,
      subject: say('A refund for your order {number}', { number: toOrderNumber(order) }),
      body: [{ text: joinWordings([news, arrival]) }, ...(rows.length > 0 ? [{ rows }] : [])],
    },
    context,
  )
}

/** Giving back a stray payment refunds nothing of the order. */
function publishRefund({ order, payment }: OrderRefund, context: WriteContext): Promise<void> {
  return queueOrderEvents(payment.stray ? 'order.updated' : 'order.refunded', [order.id], context)
}

export const completeRefund = named(
  'completeRefund',
  pipe(
    markRefunded,
    tap(restockRefunded),
    assign({ invoiceId: issueCreditNote }),
    tap(announceRefund),
    tap(publishRefund),
  ),
)

/** Only some failures leave the buyer without the money, so none of these says "pay them". */
const ADVICE: Record<RefundFailure['cause'], string> = {
  disputed:
    'The buyer has disputed the payment with their bank (a chargeback), and may get the money that way. Do not pay them back yourself.',
  refunded: 'The payment had already been refunded. Do not pay it again.',
  unknownPayment:
    'The payment was taken under other keys than the shop has now. Look it up in the account that took it, and refund it there unless that has been done.',
  other: 'Look at the payment there before you try again, or pay the buyer in another way.',
}

/** The amount can be refunded again. Goods that went back into stock may be sold by now, so they stay. */
async function markFailed(
  flow: OrderRefund & { failure: RefundFailure | null },
  context: WriteContext,
): Promise<OrderRefund> {
  const { payment, refund, failure } = flow
  if (failure?.cause === 'disputed' && payment.dispute !== 'lost')
    await context.db.payment.updateMany({ where: { id: payment.id }, data: { dispute: 'open' } })
  const wasRestocked = refund.status === 'succeeded' && refund.restock && refund.lines.length > 0
  const order = await takeOffOrder(flow, context)
  const waitsAgain =
    order.status === 'paid' &&
    countUnits(listLeftToShip(order)) > countUnits(listLeftToShip(flow.order))
  const message = [
    `The refund of ${formatRefund(flow, context)} failed at ${nameProvider(context)}${failure?.reason ? `: “${failure.reason}”` : '.'}`,
    waitsAgain && 'The order’s unshipped items are waiting to be shipped again.',
    ADVICE[failure?.cause ?? 'other'],
    wasRestocked && '(Its items had been put back in stock.)',
  ]
  const failed = await setStatus({ ...flow, order }, 'failed', context)
  await raiseAlert(order, message.filter(Boolean).join(' '), context)
  return failed
}

const creditWhatIsLeft = ({ order }: OrderRefund, context: WriteContext): Promise<void> =>
  creditChargeback(order, context)

export const failRefund = named(
  'failRefund',
  pipe(tap(reverseCreditNote), markFailed, tap(creditWhatIsLeft)),
)
