// The one function that the webhook, the return page and reconciliation all reach.
import type { Context } from '~/business/core/context'
import type { PaymentReport } from '~/business/core/ports/card-provider'
import { announceOrder } from '~/business/orders/announce-order'
import { cancelOrder } from '~/business/orders/cancel-order'
import { lockOrder } from '~/business/orders/lock-order'
import { markPaid } from '~/business/orders/mark-paid'
import { publishUpdate } from '~/business/orders/publish-order'
import { isUnpaid, requireAllowed } from '~/business/orders/states'
import {
  assign,
  mapParameters,
  match,
  named,
  pipe,
  tap,
  transaction,
  when,
} from '~/compose/with-context'
import { asProvider, isOurs } from './provider'
import { advancePayment, alertToStrayMoney, notePayment, stopExpiry } from './record-payment'

type Reported = { report: PaymentReport; orderId: number }

/** Null if it is none of this shop's. The key finds a page whose id never reached us. */
async function findReportedOrder(report: PaymentReport, { db }: Context): Promise<Reported | null> {
  const { sessionId, key } = report
  const payment = await db.payment.findFirst({
    where: { OR: [{ sessionId }, ...(key ? [{ key }] : [])] },
  })
  return payment && { report, orderId: payment.orderId }
}

const applyReport = pipe(
  assign({ order: lockOrder }),
  advancePayment,
  match('outcome', {
    paid: pipe(notePayment, requireAllowed('markPaid'), markPaid, tap(announceOrder)),
    stray: pipe(tap(stopExpiry), alertToStrayMoney),
    waiting: pipe(tap(stopExpiry), tap(notePayment), publishUpdate),
    unpaid: pipe(notePayment, when(isUnpaid, cancelOrder)),
    noNews: () => undefined,
  }),
)

export const settlePayment = named(
  'settlePayment',
  pipe(
    findReportedOrder,
    when(isOurs<Reported>, transaction(mapParameters(applyReport, asProvider<Reported>))),
  ),
)
