import type { WriteContext } from '~/business/core/context'
import type { Invoice, InvoiceSeries } from '~/business/core/database'

export type Numbering = Pick<Invoice, 'number' | 'prefix' | 'serial'>

export const TEST_PREFIX = 'TEST-'

/** How each series starts. Test orders have their own, so that they use up no real number. */
export const FIRST_PREFIXES = {
  invoices: 'INV-',
  corrections: 'CN-',
  testInvoices: TEST_PREFIX,
  testCorrections: `${TEST_PREFIX}CN-`,
}

export type SeriesName = keyof typeof FIRST_PREFIXES

export function startSeries(name: SeriesName): InvoiceSeries {
  return { name, prefix: FIRST_PREFIXES[name], digits: 4, last: 0 }
}

export function toNumbering(prefix: string, serial: number, digits = 1): Numbering {
  return { prefix, serial, number: prefix + String(serial).padStart(digits, '0') }
}

function chooseSeries({ kind, testMode }: Pick<Invoice, 'kind' | 'testMode'>): SeriesName {
  if (kind === 'invoice') return testMode ? 'testInvoices' : 'invoices'
  return testMode ? 'testCorrections' : 'corrections'
}

/**
 * A rollback gives the number back, which a database's own counter would not. The series stays
 * locked until the commit, so it is the last lock that a transaction takes.
 */
export async function takeNumber(
  document: Pick<Invoice, 'kind' | 'testMode'>,
  { db }: WriteContext,
): Promise<Numbering> {
  const name = chooseSeries(document)
  const { prefix, last, digits } = await db.invoiceSeries.upsert({
    where: { name },
    create: { ...startSeries(name), last: 1 },
    update: { last: { increment: 1 } },
  })
  return toNumbering(prefix, last, digits)
}
