import type { Context } from '~/business/core/context'
import type { Mail } from '~/business/core/database'
import type { PrintedFile } from '~/business/core/ports/printer'

/** Printed only now, so that the transaction which queued the mail did not wait for it. */
export async function printAttachments(
  { invoiceId: id }: Mail,
  { db, printer }: Context,
): Promise<PrintedFile[]> {
  if (id === null) return []
  const { printout, issuedAt } = await db.invoice.findUniqueOrThrow({ where: { id } })
  return [await printer.print(printout, issuedAt)]
}
