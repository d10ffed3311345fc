import * as z from 'zod'
import type { Context, WriteContext } from '~/business/core/context'
import { longText } from '~/business/core/fields'
import { requireStaff } from '~/business/core/permissions'
import { claimSettings, version } from '~/business/core/versions'
import { collect, match, pipe, tap, transaction, withSchema } from '~/compose/with-context'
import { readSeries, renumberSeries } from './renumber-series'

const noteForm = z.object({ version, invoiceNote: longText(1000) })

async function storeNote({ invoiceNote }: z.output<typeof noteForm>, { db }: WriteContext) {
  await db.shop.updateMany({ data: { invoiceNote } })
}

function readNote(_: unknown, { shop: { version, invoiceNote } }: Context) {
  return { version, invoiceNote }
}

const saveNote = withSchema(noteForm)(transaction(pipe(tap(claimSettings), storeNote)))

export const getInvoiceSettings = pipe(
  requireStaff,
  collect({ series: readSeries, note: readNote }),
)

export const changeInvoiceSettings = pipe(
  requireStaff,
  match('intent', { renumber: renumberSeries, saveNote }),
)
