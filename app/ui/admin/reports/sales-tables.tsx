import { Price } from '../../price'
import { FigureTable } from './figure-table'
import type { SalesReport } from './reports'

type Sales = SalesReport['sales']

const STEPS = [
  ['invoiced', 'Invoiced', 1],
  ['refunded', 'Refunds', -1],
  ['tax', 'Tax, after refunds', -1],
  ['shipping', 'Shipping, after refunds', -1],
] as const

/** From what buyers paid, down to the net sales. */
export function SalesBreakdown({ range, sales }: Pick<SalesReport, 'range' | 'sales'>) {
  const show = (name: keyof Sales['total'], sign = 1) =>
    [sales.total, sales.totalBefore].map((figures, index) => (
      <Price key={index} amount={sign * figures[name] || 0} />
    ))
  return (
    <FigureTable
      label="From invoices to net sales"
      headings={['Figure', range.days.label, range.before.label]}
      rows={STEPS.map(([key, name, sign]) => ({ key, name, cells: show(key, sign) }))}
      total={{ key: 'total', name: 'Net sales', cells: show('netSales') }}
    />
  )
}

function listCells(figures: Sales['total'] | undefined, before: Sales['total'] | undefined) {
  const amounts = (['invoiced', 'refunded', 'tax', 'shipping', 'netSales'] as const).map(
    (name) => figures?.[name],
  )
  return [
    figures?.orders.toLocaleString('en'),
    ...[...amounts, before?.netSales].map(
      (amount, index) => amount !== undefined && <Price key={index} amount={amount} />,
    ),
  ]
}

/** The month before may have more days, and those get rows of their own. */
export function SalesByPeriod({ sales }: Pick<SalesReport, 'sales'>) {
  const { unit, periods, periodsBefore } = sales
  const rows = [...periods, ...periodsBefore.slice(periods.length)].map(
    ({ from, label }, index) => ({
      key: from,
      name: <span className="whitespace-nowrap">{label}</span>,
      cells: listCells(periods[index], periodsBefore[index]),
    }),
  )
  return (
    <FigureTable
      label={`Sales by ${unit}`}
      headings={[
        'Days',
        'Orders',
        'Invoiced',
        'Refunds',
        'Tax',
        'Shipping',
        'Net sales',
        'Net sales before',
      ]}
      rows={rows}
      total={{ key: 'total', name: 'Total', cells: listCells(sales.total, sales.totalBefore) }}
    />
  )
}
