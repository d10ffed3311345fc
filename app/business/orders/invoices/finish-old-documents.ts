// An order that was paid before the shop numbered invoices had one all the same: a page that bore
// the order's number and date. That invoice is stored as it read, and uses no number of a series.
import type { Context } from '~/business/core/context'
import type { Payment, Refund } from '~/business/core/database'
import { toOrderNumber, type Order } from '../order'
import { draftCorrection } from './draft-correction'
import { draftInvoice } from './draft-invoice'
import { countChargedBack, describeRefund } from './issue-corrections'
import { finishDocument, type FinishedDocument } from './save-documents'
import { toNumbering } from './series'

export type OldOrder = Order & { payments: Payment[]; refunds: Refund[] }

function listCredits(order: OldOrder) {
  const refunds = order.refunds
    .filter(({ status }) => status === 'succeeded')
    .map((refund) => ({ ...describeRefund(refund), issuedAt: refund.createdAt }))
  const taxes = countChargedBack(order, order.payments, order.refunds)
  const chargeback = { refundId: null, taxes, lines: [], issuedAt: order.updatedAt }
  return [...refunds, chargeback].filter((credit) => credit.taxes.length > 0)
}

export function finishOldDocuments(order: OldOrder, context: Context): FinishedDocument[] {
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
