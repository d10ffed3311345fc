// The invoice as a page to print. It can show any script, which the PDF cannot, and any order.
import { formatMoment } from '~/business/core/calendar'
import type { Context } from '~/business/core/context'
import { requireStaff } from '~/business/core/permissions'
import { INVOICE_POSITION } from '~/business/orders/invoices/draft'
import { listParties } from '~/business/orders/invoices/draft-invoice'
import { listSellerLines } from '~/business/orders/invoices/write-printout'
import { presentOrder } from '~/business/orders/present-order'
import { collect, pipe, withSchema } from '~/compose/with-context'
import { findOrderRecord, orderChoice, type OrderRecord } from './get-order-details'

/** Until the order is paid it has no number, and follows the shop's details and the order's. */
async function readHead(order: OrderRecord, context: Context) {
  const { db, shop } = context
  const issued = await db.invoice.findFirst({
    where: { orderId: order.id, position: INVOICE_POSITION },
  })
  const [name = '', ...details] = issued?.printout.seller ?? listSellerLines(shop)
  return {
    number: issued?.number ?? null,
    seller: { name, details: details.join('\n') },
    parties: issued?.printout.parties ?? listParties(order, context),
    date: issued?.printout.date ?? formatMoment(order.createdAt, 'date', shop),
    closingNote: issued?.printout.closingNote ?? shop.invoiceNote,
  }
}

/** Only money that has really gone back, and that belongs to the order, is on its invoice. */
async function describeInvoice(order: OrderRecord, context: Context) {
  const toDate = (moment: Date): string => formatMoment(moment, 'date', context.shop)
  const isOwn = (id: number | null): boolean =>
    !order.payments.some((payment) => payment.id === id && payment.stray)
  return {
    ...(await readHead(order, context)),
    lacksDetails: context.shop.businessDetails === '',
    paidOn: order.paidAt && toDate(order.paidAt),
    testMode: order.testMode,
    shippingTax: order.shippingTax,
    refunds: order.refunds
      .filter(({ status, paymentId }) => status === 'succeeded' && isOwn(paymentId))
      .map(({ id, amount, createdAt }) => ({ id, amount, date: toDate(createdAt) })),
  }
}

export const getInvoice = pipe(
  requireStaff,
  withSchema(orderChoice)(
    pipe(findOrderRecord, collect({ order: presentOrder, invoice: describeInvoice })),
  ),
)
