// The invoice as a page to print. It can show any script, which the PDF cannot, and any order.
import { sayMoment } from '~/business/core/calendar'
import type { Context } from '~/business/core/context'
import type { Invoice } from '~/business/core/database'
import { findTranslator } from '~/business/core/language/languages'
import { requireStaff } from '~/business/core/permissions'
import { INVOICE_POSITION } from '~/business/orders/invoices/draft'
import { listParties } from '~/business/orders/invoices/draft-invoice'
import { listSellerLines } from '~/business/orders/invoices/write-printout'
import { toOrderNumber } from '~/business/orders/order'
import { presentOrder } from '~/business/orders/present-order'
import { collect, pipe, withSchema } from '~/compose/with-context'
import { findOrderRecord, orderChoice, type OrderRecord } from './get-order-details'
import { wordInvoice } from './word-invoice'

type Found = { record: OrderRecord; issued: Invoice | null }

async function findIssued(record: OrderRecord, { db }: Context): Promise<Found> {
  const where = { orderId: record.id, position: INVOICE_POSITION }
  return { record, issued: await db.invoice.findFirst({ where }) }
}

/** Only money that has really gone back, and that belongs to the order, is on its invoice. */
function listRefunds({ refunds, payments }: OrderRecord) {
  const isOwn = (id: number | null): boolean =>
    !payments.some((payment) => payment.id === id && payment.stray)
  return refunds
    .filter(({ status, paymentId }) => status === 'succeeded' && isOwn(paymentId))
    .map(({ amount, createdAt }) => ({ amount, createdAt }))
}

/** Until it is issued, it follows the shop's details and language, and the order. */
function describeInvoice({ record: order, issued }: Found, context: Context) {
  const { shop } = context
  const t = findTranslator(issued?.printout.locale ?? shop.locale)
  const [name = '', ...details] = issued?.printout.seller ?? listSellerLines(shop)
  // A paid order without one is from an earlier release, and `issueOldInvoices` will give it this.
  const number = issued?.number ?? (order.paidAt && String(toOrderNumber(order)))
  const date = issued?.printout.date ?? t.write(sayMoment(order.createdAt, 'date', shop))
  const refunds = listRefunds(order)
  return {
    number,
    seller: { name, details: details.join('\n') },
    parties: issued?.printout.parties ?? listParties(order, context),
    closingNote: issued?.printout.closingNote ?? shop.invoiceNote,
    lacksDetails: shop.businessDetails === '',
    testMode: order.testMode,
    shippingTax: order.shippingTax,
    refunds,
    words: wordInvoice({ order, number, date, refunds }, t, shop),
  }
}

export const getInvoice = pipe(
  requireStaff,
  withSchema(orderChoice)(
    pipe(
      findOrderRecord,
      collect({ order: presentOrder, invoice: pipe(findIssued, describeInvoice) }),
    ),
  ),
)
