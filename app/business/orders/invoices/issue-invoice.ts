import type { WriteContext } from '~/business/core/context'
import type { Order, PaidOrder } from '../order'
import { draftInvoice } from './draft-invoice'
import { issueDocument } from './save-documents'

/** An order that has just been paid names its invoice, for the mail that carries it. */
export type Invoiced<Kind = Order> = Kind & { invoiceId?: number }

export async function issueInvoice(
  order: PaidOrder,
  context: WriteContext,
): Promise<Invoiced<PaidOrder>> {
  return { ...order, invoiceId: await issueDocument(draftInvoice(order, context), context) }
}
