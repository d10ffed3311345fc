// The order as programs see it, in the admin API and in webhooks: what its buyer sees, and more.
import type { Context } from '~/business/core/context'
import type { Payment, Prisma } from '~/business/core/database'
import { omit } from '~/business/core/omit'
import { fail } from '~/compose/with-context'
import { presentDocument } from './invoices/list-documents'
import { refuseUnknownOrder } from './lock-order'
import { WITH_LINES } from './order'
import { presentLine, presentOrder } from './present-order'
import { countLeftToShip } from './shipments/left-to-ship'
import { attachShipments } from './shipments/shipment'
import { countRefundable, mayStillShip } from './states'

const IN_TURN = { orderBy: { id: 'asc' } } as const

export const WITH_HISTORY = {
  ...WITH_LINES,
  events: IN_TURN,
  payments: IN_TURN,
  refunds: IN_TURN,
  invoices: IN_TURN,
  staffNotes: IN_TURN,
} satisfies Prisma.OrderInclude

type OrderWithHistory = Prisma.OrderGetPayload<{ include: typeof WITH_HISTORY }>

function presentPayment(payment: Payment) {
  const { id, method, status, amount, currency, stray, dispute, chargeId, createdAt } = payment
  return { id, method, status, amount, currency, stray, dispute, reference: chargeId, createdAt }
}

async function presentOrderRecord(order: OrderWithHistory, context: Context) {
  return {
    ...(await presentOrder(order, context)),
    lines: order.lines.map((line) => ({
      id: line.id,
      ...presentLine(line),
      leftToShip: mayStillShip(order) ? countLeftToShip(line) : 0,
    })),
    updatedAt: order.updatedAt,
    paidAt: order.paidAt,
    testMode: order.testMode,
    alert: order.alert,
    refundable: countRefundable(order),
    payments: order.payments.map(presentPayment),
    refunds: order.refunds.map(({ id, paymentId, status, amount, lines, reason, createdAt }) => {
      return { id, paymentId, status, amount, lines, reason, createdAt }
    }),
    invoices: order.invoices.map((invoice) =>
      omit(presentDocument(invoice, order), ['title', 'isSpelledOut']),
    ),
    staffNotes: order.staffNotes.map(({ id, author, text, createdAt }) => ({
      id,
      author,
      text,
      createdAt,
    })),
    timeline: order.events.map(({ actor, message, createdAt }) => ({ actor, message, createdAt })),
  }
}

/** One query finds the shipments of them all. */
export async function presentOrderRecords(orders: OrderWithHistory[], context: Context) {
  const records = []
  for (const order of await attachShipments(orders, context))
    records.push(await presentOrderRecord(order, context))
  return records
}

export async function readOrderRecord({ id }: { id: number }, context: Context) {
  const order = await context.db.order.findUnique({ where: { id }, include: WITH_HISTORY })
  return order ? presentOrderRecord(order, context) : fail(refuseUnknownOrder())
}
