import type { Context, WriteContext } from '~/business/core/context'
import type { Invoice } from '~/business/core/database'
import { sum } from '~/business/core/money/arithmetic'
import type { TaxAtRate } from '~/business/pricing/tax/tax-by-rate'
import type { Draft, NumberedDraft } from './draft'
import { takeNumber } from './series'
import { writePrintout } from './write-printout'

export type FinishedDocument = { row: Omit<Invoice, 'id'>; taxes: TaxAtRate[] }

export function finishDocument(draft: NumberedDraft, context: Context): FinishedDocument {
  const { order, taxes, text: _text, datedAt: _datedAt, ...columns } = draft
  const net = sum(taxes.map((part) => part.net))
  const tax = sum(taxes.map((part) => part.tax))
  const printout = writePrintout(draft, context)
  return { row: { ...columns, orderId: order.id, net, tax, total: net + tax, printout }, taxes }
}

/** Two queries, however many there are. Gives their ids. */
export async function saveDocuments(
  documents: FinishedDocument[],
  { db }: WriteContext,
): Promise<number[]> {
  const saved = await db.invoice.createManyAndReturn({
    data: documents.map(({ row }) => row),
    select: { id: true, number: true },
  })
  const ids = new Map(saved.map(({ id, number }) => [number, id]))
  const data = documents.flatMap(({ row: { number, kind, testMode, issuedAt, country }, taxes }) =>
    taxes.map((part) => {
      return { ...part, invoiceId: ids.get(number) ?? 0, kind, testMode, issuedAt, country }
    }),
  )
  if (data.length > 0) await db.invoiceTax.createMany({ data })
  return [...ids.values()]
}

/** The clock is read once the number is held, so a later number never has an earlier date. */
export async function issueDocument(draft: Draft, context: WriteContext) {
  const numbered = { ...draft, ...(await takeNumber(draft, context)), issuedAt: context.now() }
  const [invoiceId] = await saveDocuments([finishDocument(numbered, context)], context)
  return invoiceId
}
