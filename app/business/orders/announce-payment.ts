import type { WriteContext } from '~/business/core/context'
import { say } from '~/business/core/language/phrase'
import { announceOrder } from './announce-order'
import type { Invoiced } from './invoices/issue-invoice'
import { isCardOrder, toOrderNumber } from './order'
import { mailBuyer } from './order-mail'

/** Sends the invoice. A card order has not been confirmed yet, so its confirmation carries it. */
export function announcePayment(order: Invoiced, context: WriteContext): Promise<void> {
  if (isCardOrder(order)) return announceOrder(order, context)
  return mailBuyer(
    order,
    {
      kind: 'orderPaid',
      subject: say('The invoice for your order {number}', { number: toOrderNumber(order) }),
      body: [{ text: say('Thank you, your payment has arrived. Your invoice is attached.') }],
      invoiceId: order.invoiceId,
    },
    context,
  )
}
