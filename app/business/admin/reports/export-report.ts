// No file has a row of totals, so that its columns can be added up.
import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { toPercentage } from '~/business/core/money/fields'
import { toDecimal } from '~/business/core/money/to-decimal'
import { requireStaff } from '~/business/core/permissions'
import { requireAllInvoices } from '~/business/orders/invoices/issue-old-invoices'
import type { CsvCell } from '~/business/transfer/write-csv'
import { assign, match, pipe, withSchema, type UnpackData } from '~/compose/with-context'
import { chooseRange, type Range } from './choose-range'
import { rankingQuery, rankProducts } from './rank-products'
import { sumSales } from './sum-sales'
import { sumTax } from './sum-tax'

type Sheet = { name: string; headings: string[]; rows: CsvCell[][] }
type Sales = UnpackData<typeof sumSales>
type Period = Sales['periods'][number]

const rankAll = rankProducts(Number.MAX_SAFE_INTEGER)

const toMoney = ({ shop }: Context, ...amounts: number[]): string[] =>
  amounts.map((amount) => toDecimal(amount, shop.currencyDigits))

// prettier-ignore
const PERIOD_HEADINGS = ['First day', 'Last day', 'Invoiced', 'Refunds', 'Tax', 'Shipping', 'Net sales', 'Average order', 'Orders']

/** The range before may have more periods, as January has beside February. */
function listSales({ periods, periodsBefore }: Sales, context: Context): Sheet {
  function listOwn(period?: Period): CsvCell[] {
    if (!period) return PERIOD_HEADINGS.map(() => '')
    const { from, to, invoiced, refunded, tax, shipping, netSales, average, orders } = period
    return [
      from,
      to,
      ...toMoney(context, invoiced, refunded, tax, shipping, netSales, average),
      orders,
    ]
  }
  const listBefore = (period?: Period): CsvCell[] =>
    period ? [period.from, period.to, ...toMoney(context, period.netSales)] : ['', '', '']
  const length = Math.max(periods.length, periodsBefore.length)
  return {
    name: 'sales',
    headings: [...PERIOD_HEADINGS, 'First day before', 'Last day before', 'Net sales before'],
    rows: Array.from({ length }, (_, at) => [
      ...listOwn(periods[at]),
      ...listBefore(periodsBefore[at]),
    ]),
  }
}

function listProducts({ products, untied }: UnpackData<typeof rankAll>, context: Context): Sheet {
  const rest = {
    name: 'Refunds that name no product',
    slug: '',
    units: 0,
    unitsBefore: 0,
    ...untied,
  }
  return {
    name: 'best-sellers',
    headings: ['Product', 'Handle', 'Units', 'Units before', 'Net sales', 'Net sales before'],
    rows: [...products, ...(untied.sales || untied.salesBefore ? [rest] : [])].map((row) => [
      row.name,
      row.slug,
      row.units,
      row.unitsBefore,
      ...toMoney(context, row.sales, row.salesBefore),
    ]),
  }
}

function listRates({ rates }: UnpackData<typeof sumTax>, context: Context): Sheet {
  return {
    name: 'tax',
    // prettier-ignore
    headings: ['Country', 'Rate (%)', 'Taxed amount', 'Tax charged', 'Tax refunded', 'Tax', 'Taxed amount before', 'Tax before'],
    rows: rates.map(({ country, rate, net, charged, refunded, tax, netBefore, taxBefore }) => [
      country,
      toPercentage(rate),
      ...toMoney(context, net, charged, refunded, tax, netBefore, taxBefore),
    ]),
  }
}

async function* writeSheet({ headings, rows }: Sheet, currency: string): AsyncGenerator<string> {
  const { BYTE_ORDER_MARK, writeCsv } = await import('~/business/transfer/write-csv')
  yield BYTE_ORDER_MARK + writeCsv([[...headings, 'Currency']])
  yield writeCsv(rows.map((row) => [...row, currency]))
}

function offerFile({ range: { days }, sheet }: { range: Range; sheet: Sheet }, { shop }: Context) {
  return {
    fileName: `${sheet.name}-${days.from}-to-${days.to}.csv`,
    chunks: writeSheet(sheet, shop.currency),
  }
}

const exportQuery = rankingQuery.extend({
  report: z.enum(['sales', 'products', 'tax']).catch('sales'),
})

const fillSheet = match<z.output<typeof exportQuery> & { range: Range }>()('report', {
  sales: pipe(sumSales, listSales),
  products: pipe(rankAll, listProducts),
  tax: pipe(sumTax, listRates),
})

export const exportReport = pipe(
  requireStaff,
  requireAllInvoices,
  withSchema(exportQuery)(
    pipe(assign({ range: chooseRange }), assign({ sheet: fillSheet }), offerFile),
  ),
)
