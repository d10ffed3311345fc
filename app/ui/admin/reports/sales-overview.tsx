import { KeyFigures } from './key-figures'
import { NoFigures } from './no-figures'
import type { SalesReport } from './reports'
import { SalesChart } from './sales-chart'

/** The head of the sales report, which the dashboard shows too. */
export function SalesOverview({ range, sales }: Pick<SalesReport, 'range' | 'sales'>) {
  const { total, totalBefore } = sales
  const compare = (name: keyof typeof total) => ({ now: total[name], before: totalBefore[name] })
  const isEmpty = [total, totalBefore].flatMap(Object.values).every((figure) => figure === 0)
  return (
    <>
      <KeyFigures
        figures={[
          { label: 'Net sales', ...compare('netSales') },
          { label: 'Paid orders', ...compare('orders'), isCount: true },
          { label: 'Average order', ...compare('average') },
          { label: 'Refunds', ...compare('refunded') },
        ]}
      />
      {isEmpty ? (
        <NoFigures title="No sales in this time" />
      ) : (
        <SalesChart range={range} sales={sales} />
      )}
    </>
  )
}
