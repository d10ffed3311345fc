// A mail is written afresh from the order. The outbox keeps a copy for 30 days only, and that copy
// may hold an address or a tracking number that has been corrected since.
import type * as z from 'zod'
import type { Context, WriteContext } from '~/business/core/context'
import type { Invoice } from '~/business/core/database'
import { requiredText } from '~/business/core/fields'
import { addTime, MINUTE } from '~/business/core/time'
import { confirmOrder } from '~/business/orders/announce-order'
import { mailInvoice } from '~/business/orders/announce-payment'
import { announceCancellation, wasAnnounced } from '~/business/orders/cancel-order'
import { orderReference } from '~/business/orders/lock-order'
import type { Order } from '~/business/orders/order'
import { recordEvent } from '~/business/orders/record-event'
import { announceShipment } from '~/business/orders/shipments/announce-shipment'
import { readShipments } from '~/business/orders/shipments/shipment'
import { announceRefund, formatRefund } from '~/business/payments/refunds/record-refund'
import { fail, InputError } from '~/compose/with-context'
import { report } from './report-change'

export const mailChoice = orderReference.extend({
  mail: requiredText(40, 'Choose a mail.').describe(
    '`confirmation`, `invoice`, `cancellation`, `shipment-` and its number, or `refund-` and its id',
  ),
})

type OrderMail = { key: string; label: string; send: (context: WriteContext) => Promise<void> }
type Document = Pick<Invoice, 'id' | 'kind' | 'refundId'>

async function listRefundMails(order: Order, documents: Document[], context: Context) {
  if (order.refunded === 0) return []
  const refunds = await context.db.refund.findMany({
    where: { orderId: order.id, status: 'succeeded', payment: { stray: false } },
    orderBy: { id: 'asc' },
    include: { payment: true },
  })
  return refunds.flatMap(({ payment, ...refund }, index): OrderMail[] => {
    if (!payment) return []
    const invoiceId = documents.find(({ refundId }) => refundId === refund.id)?.id
    const flow = { order, payment, refund, invoiceId }
    const label = `Refund ${index + 1}, of ${formatRefund(flow, context)}`
    return [{ key: `refund-${refund.id}`, label, send: (within) => announceRefund(flow, within) }]
  })
}

/** Those that the buyer has been sent, and that are still true. */
async function listMails(order: Order, context: Context): Promise<OrderMail[]> {
  if (order.erasedAt || !wasAnnounced(order)) return []
  const documents = await context.db.invoice.findMany({
    where: { orderId: order.id },
    select: { id: true, kind: true, refundId: true },
  })
  const invoiced = { ...order, invoiceId: documents.find(({ kind }) => kind === 'invoice')?.id }
  const shipments = await readShipments(order, context)
  return [
    order.status === 'cancelled'
      ? {
          key: 'cancellation',
          label: 'Cancellation',
          send: (within) => announceCancellation(order, within),
        }
      : {
          key: 'confirmation',
          label: 'Order confirmation',
          send: (within) => confirmOrder(invoiced, within),
        },
    ...(invoiced.invoiceId
      ? [
          {
            key: 'invoice',
            label: 'Invoice',
            send: (within: WriteContext) => mailInvoice(invoiced, within),
          },
        ]
      : []),
    ...shipments.map((shipment, index): OrderMail => ({
      key: `shipment-${index + 1}`,
      label: `Shipment ${index + 1}`,
      send: (within) => announceShipment({ order, shipment }, within),
    })),
    ...(await listRefundMails(order, documents, context)),
  ]
}

export async function nameMails(order: Order, context: Context) {
  return (await listMails(order, context)).map(({ key, label }) => ({ key, label }))
}

/** A form that is sent twice sends one mail. After any other change, the mail may go at once. */
async function hasJustHappened(order: Order, message: string, { db, now }: Context) {
  const last = await db.orderEvent.findFirst({
    where: { orderId: order.id },
    orderBy: { id: 'desc' },
  })
  return last?.message === message && last.createdAt > addTime(now(), -MINUTE)
}

export async function mailAgain(
  { order, mail }: z.output<typeof mailChoice> & { order: Order },
  context: WriteContext,
) {
  const mails = await listMails(order, context)
  const chosen = mails.find(({ key }) => key === mail)
  if (!chosen) {
    const known = mails.map(({ key }) => key).join(', ') || 'none'
    return fail(new InputError(`This order has no such mail. It has: ${known}.`, ['mail']))
  }
  const event = `Mail sent again: ${chosen.label}`
  if (await hasJustHappened(order, event, context))
    return report(order, `“${chosen.label}” was sent again a moment ago, so no more was sent.`)
  await chosen.send(context)
  await recordEvent(order, event, context)
  return context.mail.configured
    ? report(order, `“${chosen.label}” is on its way to ${order.email}.`)
    : report(order, `“${chosen.label}” for ${order.email} waits in the outbox: mail is not set up.`)
}
