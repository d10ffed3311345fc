import type { Context, WriteContext } from '~/business/core/context'
import { createToken } from '~/business/core/tokens'
import { raiseAlert } from '~/business/orders/alerts'
import { isDisputed } from '~/business/orders/is-disputed'
import { toOrderNumber, type CancelledOrder, type Order } from '~/business/orders/order'
import { allows } from '~/business/orders/states'
import { named, pipe, when } from '~/compose/with-context'
import { formatRefund } from './record-refund'
import type { OrderRefund } from './refund'
import type { RefundForm } from './refund-form'
import { refundOnce } from './refund-once'

/** The reason of the refund that cancelling makes. */
export const CANCELLING = 'the order was cancelled'

async function owesMoney(order: CancelledOrder, context: Context): Promise<boolean> {
  return allows(order, 'refund') && !(await isDisputed(order, context))
}

function askForTheRest(order: CancelledOrder): RefundForm & { order: Order } {
  return {
    order,
    number: toOrderNumber(order),
    by: 'whole',
    key: createToken(),
    restock: false,
    reason: CANCELLING,
  }
}

async function remindToPayBack(flow: OrderRefund, context: WriteContext): Promise<void> {
  if (flow.payment.method !== 'manual') return
  const message = `This order was paid outside the shop. Pay ${formatRefund(flow, context)} back to the buyer yourself.`
  await raiseAlert(flow.order, message, context)
}

/** Cancelling gives the money back, unless a chargeback has. Follow it with `sendOrderRefunds` after the commit. */
export const refundTheRest = named(
  'refundTheRest',
  when(owesMoney, pipe(askForTheRest, refundOnce, remindToPayBack)),
)
