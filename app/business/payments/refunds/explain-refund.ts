import type { Context } from '~/business/core/context'
import { nameProvider } from '../provider'
import { formatRefund } from './record-refund'
import type { OrderRefund } from './refund'

/** Where a refund stands, for the person who has just asked for it. */
export function explainRefund(flow: Omit<OrderRefund, 'order'>, context: Context): string {
  const amount = formatRefund(flow, context)
  const byHand = flow.payment.method === 'manual' ? ' Send the money back yourself.' : ''
  return {
    succeeded: `Refunded ${amount}.${byHand}`,
    pending: `Started a refund of ${amount}. ${nameProvider(context)} has not confirmed it yet.`,
    failed: `${nameProvider(context)} did not make the refund of ${amount}. The order’s alert says why.`,
  }[flow.refund.status]
}
