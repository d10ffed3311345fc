import type { Context } from '~/business/core/context'
import type { TaxRate } from '~/business/core/database'
import { toPercentage } from '~/business/core/money/fields'
import { requireStaff } from '~/business/core/permissions'
import { pipe } from '~/compose/with-context'
import { nameColumn, RATE_COLUMNS } from './rate-columns'
import { PUBLISHED } from './drafts'

const BATCH_SIZE = 500

function toRow(rate: TaxRate): (string | number)[] {
  const cells = {
    ...rate,
    postalCodes: rate.postalCodes.replaceAll(', ', ';'),
    rate: toPercentage(rate.rate),
    compound: rate.compound ? 1 : 0,
    shipping: rate.shippingUntaxed ? 0 : 1,
  }
  return RATE_COLUMNS.map((column) => cells[column])
}

async function* writeRates({ db }: Context): AsyncGenerator<string> {
  const { BYTE_ORDER_MARK, writeCsv } = await import('~/business/transfer/write-csv')
  yield BYTE_ORDER_MARK + writeCsv([RATE_COLUMNS.map(nameColumn)])
  for (let after: number | undefined = 0; after !== undefined;) {
    const where: { id: { gt: number } } = { id: { gt: after } }
    const rates = await db.taxRate.findMany({
      where: { ...where, ...PUBLISHED },
      orderBy: { id: 'asc' },
      take: BATCH_SIZE,
    })
    yield writeCsv(rates.map(toRow))
    after = rates.at(-1)?.id
    // SQLite answers without waiting, so other requests get a turn only if it is given.
    await new Promise(setImmediate)
  }
}

function offerFile(_: unknown, context: Context) {
  return { fileName: 'tax-rates.csv', chunks: writeRates(context) }
}

export const exportTaxRates = pipe(requireStaff, offerFile)
