import type { Context } from '~/business/core/context'
import { ProviderRefused } from '~/business/core/errors'
import { lockNumberedOrder } from '~/business/orders/lock-order'
import { toOrderNumber } from '~/business/orders/order'
import { assign, fail, pipe, tap, transaction, when, withSchema } from '~/compose/with-context'
import { explainRefund } from './explain-refund'
import { isUnconfirmed, type OrderRefund } from './refund'
import { refundForm } from './refund-form'
import { refundOnce } from './refund-once'
import { trySendingRefund } from './send-refund'

async function reportRefund({ order, payment, refund: { id } }: OrderRefund, context: Context) {
  const refund = await context.db.refund.findUniqueOrThrow({ where: { id } })
  const { status, amount } = refund
  const message = explainRefund({ refund, payment }, context)
  if (status === 'failed') return fail(new ProviderRefused(message))
  return { number: toOrderNumber(order), message, refund: { status, amount } }
}

/** The refund is saved first and sent after the commit, so a crash in between loses nothing. */
export const refundOrder = withSchema(refundForm)(
  pipe(
    transaction(pipe(assign({ order: lockNumberedOrder }), refundOnce)),
    when(isUnconfirmed, tap(trySendingRefund)),
    reportRefund,
  ),
)
