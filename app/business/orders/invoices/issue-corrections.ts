// All of these run under the order's lock. An order that has no invoice yet gets no correction
// here: `issueOldInvoices` gives it all its documents at once.
import type { Context, WriteContext } from '~/business/core/context'
import type { Payment, Refund } from '~/business/core/database'
import { say } from '~/business/core/language/phrase'
import { subtractByRate, sumGross, type TaxAtRate } from '~/business/pricing/tax/tax-by-rate'
import { toOrderNumber, type Order } from '../order'
import { mailBuyer } from '../order-mail'
import { publishUpdate } from '../publish-order'
import { draftCorrection, type Correction } from './draft-correction'
import { issueDocument } from './save-documents'

type Refunded = { order: Order; refund: Refund; payment: Payment }

async function readDocuments({ id }: Order, { db }: Context) {
  return db.invoice.findMany({
    where: { orderId: id },
    orderBy: { position: 'asc' },
    include: { taxes: true },
  })
}

async function issueCorrection(correction: Omit<Correction, 'earlier'>, context: WriteContext) {
  const [invoice, ...others] = await readDocuments(correction.order, context)
  if (!invoice) return undefined
  const draft = draftCorrection({ ...correction, earlier: [invoice, ...others] }, context)
  return issueDocument(draft, context)
}

/** For a correction that no other mail carries. */
async function sendCorrection(correction: Omit<Correction, 'earlier'>, context: WriteContext) {
  const { order, kind } = correction
  const invoiceId = await issueCorrection(correction, context)
  if (invoiceId === undefined) return
  const text =
    kind === 'reversal'
      ? say(
          'Money that we had credited to you was not paid back after all. The attached document cancels that credit note. Please write to us if you have questions.',
        )
      : say('Your bank has returned your payment. The credit note is attached.')
  const subject = say('A correction to the invoice for your order {number}', {
    number: toOrderNumber(order),
  })
  await mailBuyer(
    order,
    { kind: 'invoiceCorrected', subject, body: [{ text }], invoiceId },
    context,
  )
}

export function describeRefund({ id, taxes, lines }: Refund) {
  return { refundId: id, taxes, lines }
}

/** A stray payment paid for nothing and is on no invoice, so its refund corrects none. */
export async function issueCreditNote({ order, refund, payment }: Refunded, context: WriteContext) {
  if (payment.stray) return undefined
  return issueCorrection({ order, kind: 'credit_note', ...describeRefund(refund) }, context)
}

/** Takes the refund as it was before it failed. One that never succeeded has no credit note. */
export async function reverseCreditNote(
  { order, refund, payment }: Refunded,
  context: WriteContext,
): Promise<void> {
  if (payment.stray || refund.status !== 'succeeded') return
  await sendCorrection({ order, kind: 'reversal', ...describeRefund(refund) }, context)
}

/**
 * What a lost chargeback has paid back of a cancelled order, in place of a refund. Of an order that
 * stands it pays back nothing: the sale was made, and its price is a debt.
 */
export function countChargedBack(
  order: Order,
  payments: Payment[],
  refunds: Refund[],
): TaxAtRate[] {
  const isLost = payments.some(({ stray, dispute }) => !stray && dispute === 'lost')
  if (order.status !== 'cancelled' || !isLost) return []
  const refunded = refunds.flatMap(({ status, taxes }) => (status === 'failed' ? [] : taxes))
  return subtractByRate(order.taxes, refunded)
}

/** Credits what is due and not yet credited, or takes it back if the chargeback is won after all. */
export async function creditChargeback(order: Order, context: WriteContext): Promise<void> {
  if (order.status !== 'cancelled' || !order.paidAt) return
  const where = { orderId: order.id }
  const payments = await context.db.payment.findMany({ where })
  if (payments.every(({ dispute }) => dispute === null)) return
  const due = countChargedBack(order, payments, await context.db.refund.findMany({ where }))
  const written = (await readDocuments(order, context))
    .filter(({ kind, refundId }) => kind !== 'invoice' && refundId === null)
    .flatMap(({ taxes }) => taxes)
  const credited = subtractByRate([], written)
  const missing = subtractByRate(due, credited)
  if (sumGross(missing) === 0) return
  const chargeback = { order, refundId: null, lines: [] }
  if (sumGross(missing) > 0)
    await sendCorrection({ ...chargeback, kind: 'credit_note', taxes: missing }, context)
  else await sendCorrection({ ...chargeback, kind: 'reversal', taxes: credited }, context)
  await publishUpdate({ order }, context)
}
