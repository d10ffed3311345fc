// An order that was paid before the shop numbered invoices had one all the same: a page that bore
// the order's number and date. That invoice is stored as it read, and uses no number of a series.
import { splitIntoBatches } from '~/business/core/collections'
import type { Context, WriteContext } from '~/business/core/context'
import type { Payment, Refund } from '~/business/core/database'
import { requireOwner } from '~/business/core/permissions'
import { each, pipe, transaction } from '~/compose/with-context'
import { toOrderNumber, WITH_LINES, type Order } from '../order'
import { draftCorrection } from './draft-correction'
import { draftInvoice } from './draft-invoice'
import { countChargedBack, describeRefund } from './issue-corrections'
import { finishDocument, saveDocuments, type FinishedDocument } from './save-documents'
import { toNumbering } from './series'

const BATCH = 200
const WITHOUT_INVOICE = { paidAt: { not: null }, invoices: { none: {} } }

type OldOrder = Order & { payments: Payment[]; refunds: Refund[] }

async function findBatches(_: unknown, { db }: Context): Promise<number[][]> {
  const orders = await db.order.findMany({
    where: WITHOUT_INVOICE,
    select: { id: true },
    orderBy: { id: 'asc' },
  })
  return splitIntoBatches(
    orders.map(({ id }) => id),
    BATCH,
  )
}

/** Read again under their locks, since another instance may be starting too. */
async function lockOrders(ids: number[], { db }: WriteContext): Promise<OldOrder[]> {
  await db.order.updateMany({ where: { id: { in: ids } }, data: { refunded: { increment: 0 } } })
  return db.order.findMany({
    where: { id: { in: ids }, ...WITHOUT_INVOICE },
    include: { ...WITH_LINES, payments: true, refunds: { orderBy: { id: 'asc' } } },
    orderBy: { id: 'asc' },
  })
}

function listCredits(order: OldOrder) {
  const refunds = order.refunds
    .filter(({ status }) => status === 'succeeded')
    .map((refund) => ({ ...describeRefund(refund), issuedAt: refund.createdAt }))
  const taxes = countChargedBack(order, order.payments, order.refunds)
  const chargeback = { refundId: null, taxes, lines: [], issuedAt: order.updatedAt }
  return [...refunds, chargeback].filter((credit) => credit.taxes.length > 0)
}

function finishDocuments(order: OldOrder, context: Context): FinishedDocument[] {
  const number = toOrderNumber(order)
  const dates = { issuedAt: order.paidAt ?? order.createdAt, datedAt: order.createdAt }
  const numbered = { ...draftInvoice(order, context), ...toNumbering('', number), ...dates }
  const invoice = finishDocument(numbered, context)
  const notes: FinishedDocument[] = []
  for (const { issuedAt, ...credit } of listCredits(order)) {
    const others = notes.map(({ row }) => row)
    const draft = draftCorrection(
      { ...credit, order, kind: 'credit_note', earlier: [invoice.row, ...others] },
      context,
    )
    const numbering = toNumbering(`${number}-R`, notes.length + 1)
    notes.push(finishDocument({ ...draft, ...numbering, issuedAt }, context))
  }
  return [invoice, ...notes]
}

async function saveOldDocuments(orders: OldOrder[], context: WriteContext): Promise<void> {
  const documents = orders.flatMap((order) => finishDocuments(order, context))
  if (documents.length > 0) await saveDocuments(documents, context)
}

export const issueOldInvoices = pipe(
  requireOwner,
  findBatches,
  each(transaction(pipe(lockOrders, saveOldDocuments))),
)
