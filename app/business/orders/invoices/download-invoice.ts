import type { Context } from '~/business/core/context'
import type { Invoice } from '~/business/core/database'
import { NotFound } from '~/business/core/errors'
import { lookupId } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import { fail, pipe, withSchema } from '~/compose/with-context'
import { orderLink } from '../get-order'

const documentLink = orderLink.extend({ position: lookupId })

async function findDocument(
  { token, position }: { token: string; position: number },
  { db }: Context,
) {
  const document = await db.invoice.findFirst({ where: { order: { token }, position } })
  return document ?? fail(new NotFound(say('We could not find that invoice.')))
}

function printDocument({ printout, issuedAt }: Invoice, { printer }: Context) {
  return printer.print(printout, issuedAt)
}

export const downloadInvoice = withSchema(documentLink)(pipe(findDocument, printDocument))
