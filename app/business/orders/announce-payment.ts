import type { WriteContext } from '~/business/core/context'
import { say } from '~/business/core/language/phrase'
import { announceOrder } from './announce-order'
import type { Invoiced } from './invoices/issue-invoice'
import { isCardOrder, toOrderNumber } from './order'
import { mailBuyer } from './order-mail'

export function mailInvoice(order: Invoiced, context: WriteContext): Promise<void> {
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

/** A card order has not been confirmed yet, so its confirmation carries the invoice. */
export function announcePayment(order: Invoiced, context: WriteContext): Promise<void> {
  return isCardOrder(order) ? announceOrder(order, context) : mailInvoice(order, context)
}
