import type { Context } from '~/business/core/context'
import type { Invoice } from '~/business/core/database'
import { isPrintableScript } from '~/business/core/ports/printer'
import type { Order } from '../order'

export type DocumentView = ReturnType<typeof presentDocument>

export function presentDocument(document: Invoice, { token }: { token: string }) {
  const { kind, number, issuedAt, total, position, printout } = document
  return {
    kind,
    number,
    issuedAt,
    total,
    /** In the document's own language. */
    title: printout.title,
    /** Of its PDF. Like the order's own, it is open to whoever knows it. */
    path: `/orders/${token}/invoices/${position}`,
    /** Its PDF gives some characters by their numbers. */
    isSpelledOut: !isPrintableScript(JSON.stringify(printout).normalize('NFKC')),
  }
}

/** An order's invoice and its corrections, in turn. */
export async function listDocuments(order: Order, { db }: Context): Promise<DocumentView[]> {
  if (!order.paidAt) return []
  const documents = await db.invoice.findMany({
    where: { orderId: order.id },
    orderBy: { position: 'asc' },
  })
  return documents.map((document) => presentDocument(document, order))
}
