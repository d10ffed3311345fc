import type { Context } from '~/business/core/context'
import type { Prisma } from '~/business/core/database'
import { getCurrencyDigits } from '~/business/core/money/currency'
import { toDecimal } from '~/business/core/money/to-decimal'
import { toOrderNumber } from '~/business/orders/order'
import { findOrderBatches, type Person } from './person'

const IN_TURN = { orderBy: { id: 'asc' } } as const
const WHOLE = {
  lines: IN_TURN,
  payments: IN_TURN,
  refunds: IN_TURN,
  shipments: IN_TURN,
  invoices: IN_TURN,
  staffNotes: IN_TURN,
  events: IN_TURN,
} satisfies Prisma.OrderInclude

/** Which of the staff did what is their own data, and is left out. */
function describeOrder(order: Prisma.OrderGetPayload<{ include: typeof WHOLE }>) {
  const write = (amount: number, currency = order.currency): string =>
    `${toDecimal(amount, getCurrencyDigits(currency))} ${currency}`
  return {
    number: toOrderNumber(order),
    placedAt: order.createdAt,
    status: order.status,
    email: order.email,
    address: order.address,
    billingAddress: order.billingAddress,
    note: order.note,
    items: order.lines.map(({ name, variantName, sku, quantity, total }) => ({
      name,
      variant: variantName,
      sku,
      quantity,
      total: write(total),
    })),
    coupon: order.couponCode,
    shippingMethod: order.shippingMethod,
    discount: write(order.discount),
    shipping: write(order.shipping),
    tax: write(order.tax),
    total: write(order.total),
    paymentMethod: order.paymentMethod,
    paidAt: order.paidAt,
    payments: order.payments.map(({ createdAt, status, amount, currency, chargeId, dispute }) => ({
      startedAt: createdAt,
      status,
      amount: write(amount, currency),
      reference: chargeId,
      chargeback: dispute,
    })),
    refunds: order.refunds.map(({ createdAt, status, amount, reason }) => ({
      startedAt: createdAt,
      status,
      amount: write(amount),
      reason,
    })),
    shipments: order.shipments.map(({ createdAt, carrier, trackingNumber, trackingUrl }) => ({
      sentAt: createdAt,
      carrier,
      trackingNumber,
      trackingUrl,
    })),
    invoices: order.invoices.map(({ kind, number, issuedAt, total, printout }) => ({
      kind,
      number,
      issuedAt,
      total: write(total),
      addressedTo: printout.parties.map(({ lines }) => lines.join(', ')),
    })),
    staffNotes: order.staffNotes.map(({ createdAt, text }) => ({ writtenAt: createdAt, text })),
    timeline: order.events.map(({ createdAt, message }) => ({ at: createdAt, event: message })),
  }
}

export async function describeOrders(person: Person, context: Context) {
  const orders = []
  for (const { orderIds } of await findOrderBatches(person, context)) {
    const where = { id: { in: orderIds } }
    orders.push(...(await context.db.order.findMany({ where, include: WHOLE, ...IN_TURN })))
  }
  return orders.map(describeOrder)
}
