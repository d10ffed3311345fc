// A chargeback is decided between the banks. The shop notes how it stands, so that the buyer is not
// given the same money twice.
import type { Context, WriteContext } from '~/business/core/context'
import type { DisputeStatus } from '~/business/core/database'
import type { DisputeReport } from '~/business/core/ports/card-provider'
import { raiseAlert } from '~/business/orders/alerts'
import { creditChargeback } from '~/business/orders/invoices/issue-corrections'
import { lockOrder } from '~/business/orders/lock-order'
import { toOrderId, type Order } from '~/business/orders/order'
import {
  assign,
  each,
  mapParameters,
  named,
  optional,
  pipe,
  transaction,
  when,
} from '~/compose/with-context'
import { askAboutDisputes } from './ask-provider'
import { asProvider, isOurs, nameProvider } from './provider'

type Reported = { report: DisputeReport; orderId: number }

async function findDisputedOrder(report: DisputeReport, { db }: Context): Promise<Reported | null> {
  const payment = await db.payment.findFirst({ where: { chargeId: report.chargeId } })
  return payment && { report, orderId: payment.orderId }
}

/** What each status may follow. Reports come in any order, and a lost dispute can still be won. */
const FOLLOWS: Record<DisputeStatus, (DisputeStatus | null)[]> = {
  open: [null],
  lost: [null, 'open'],
  won: [null, 'open', 'lost'],
}

async function recordDispute(
  { report, order }: Reported & { order: Order },
  context: WriteContext,
): Promise<void> {
  const { chargeId, status } = report
  const { count } = await context.db.payment.updateMany({
    where: { chargeId, OR: FOLLOWS[status].map((dispute) => ({ dispute })) },
    data: { dispute: status },
  })
  if (count === 0) return
  const news: Record<DisputeStatus, string> = {
    open: `The buyer has disputed the card payment with their bank (a chargeback). Answer it in ${nameProvider(context)}, and do not pay them back yourself.`,
    lost: 'The buyer’s bank has given them the disputed money back (a chargeback). Do not pay it again.',
    won: `The chargeback was decided for you, so you keep the payment.${order.status === 'cancelled' ? ' The order is cancelled, so refund what is left of it.' : ''}`,
  }
  await raiseAlert(order, news[status], context)
  await creditChargeback(order, context)
}

const applyReport = pipe(assign({ order: lockOrder }), recordDispute)

export const settleDispute = named(
  'settleDispute',
  pipe(
    findDisputedOrder,
    when(isOurs<Reported>, transaction(mapParameters(applyReport, asProvider<Reported>))),
  ),
)

async function findCharges(
  { number }: { number: number },
  { db }: Context,
): Promise<{ chargeId: string }[]> {
  const payments = await db.payment.findMany({
    where: { orderId: toOrderId(number), status: 'succeeded', stray: false },
  })
  return payments.flatMap(({ chargeId }) => (chargeId ? [{ chargeId }] : []))
}

/** Before a refund is promised, in case no webhook has told. Without an answer, none is assumed. */
export const checkForDispute = named(
  'checkForDispute',
  pipe(findCharges, each(optional(pipe(askAboutDisputes, each(settleDispute))))),
)
