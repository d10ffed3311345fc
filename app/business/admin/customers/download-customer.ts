import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { formatMoment } from '~/business/core/calendar'
import type { PrintedFile } from '~/business/core/ports/printer'
import { requireStaff } from '~/business/core/permissions'
import { assign, pipe, withSchema } from '~/compose/with-context'
import { exportCustomer } from './export-customer'
import { customerReference } from './person'

const downloadQuery = customerReference.extend({ format: z.enum(['txt', 'json']).catch('txt') })

/** `postalCode` is `Postal code`. */
function toLabel(key: string): string {
  const words = key.replace(/[A-Z\d]/g, ' $&').toLowerCase()
  return words.charAt(0).toUpperCase() + words.slice(1)
}

/** An indented outline of whatever the export holds, so that the two formats cannot differ. */
function toOutline(value: unknown, shop: Context['shop']): string[] {
  if (value === null || value === undefined || value === '') return []
  if (value instanceof Date) return [formatMoment(value, 'dateTime', shop)]
  if (typeof value === 'boolean') return [value ? 'Yes' : 'No']
  if (typeof value !== 'object') return String(value).split('\n')
  if (Array.isArray(value)) {
    return value.flatMap((item) =>
      toOutline(item, shop).map((line, index) => `${index === 0 ? '-' : ' '} ${line}`),
    )
  }
  return Object.entries(value).flatMap(([key, part]) => {
    const lines = toOutline(part, shop)
    if (lines.length === 0) return []
    const fitsBeside = lines.length === 1 && (typeof part !== 'object' || part instanceof Date)
    return fitsBeside
      ? [`${toLabel(key)}: ${lines[0]}`]
      : [`${toLabel(key)}:`, ...lines.map((line) => `  ${line}`)]
  })
}

function writeFile(
  { id, format, data }: z.output<typeof downloadQuery> & { data: object },
  { shop }: Context,
): PrintedFile {
  const [type, text] =
    format === 'json'
      ? ['application/json', JSON.stringify(data, null, 2)]
      : ['text/plain; charset=utf-8', toOutline(data, shop).join('\n')]
  return { name: `customer-${id}.${format}`, type, data: new TextEncoder().encode(`${text}\n`) }
}

/** A file to hand over: text for a person, or JSON for a program. */
export const downloadCustomer = pipe(
  requireStaff,
  withSchema(downloadQuery)(pipe(assign({ data: exportCustomer }), writeFile)),
)
