import { Card } from '../../card'
import { Price } from '../../price'
import { FigureTable } from './figure-table'
import { KeyFigures } from './key-figures'
import { NoFigures } from './no-figures'
import { BARS, RankingChart } from './ranking-chart'
import type { TaxReport } from './reports'

const listCells = ({ net, charged, refunded, tax, taxBefore }: TaxReport['tax']['total']) =>
  [net, charged, refunded, tax, taxBefore].map((amount, index) => (
    <Price key={index} amount={amount} />
  ))

export function TaxByCountry({ range, tax: { rates, total } }: TaxReport) {
  if (rates.length === 0)
    return (
      <Card>
        <NoFigures title="Nothing was invoiced in this time" />
      </Card>
    )
  const rows = rates.map((row) => ({
    ...row,
    key: `${row.country} ${row.rate}`,
    name: `${row.countryName}, ${row.percentage}`,
    cells: listCells(row),
  }))
  const bars = rows
    .filter(({ rate }) => rate > 0)
    .sort((a, b) => b.tax - a.tax)
    .slice(0, BARS)
    .map(({ key, name, tax, taxBefore }) => {
      return { key, label: name, now: tax, before: taxBefore, figure: <Price amount={tax} /> }
    })
  return (
    <>
      <Card title="Tax by country and rate">
        <KeyFigures
          figures={[
            { label: 'Tax, after refunds', now: total.tax, before: total.taxBefore },
            { label: 'Taxed amount', now: total.net, before: total.netBefore },
          ]}
        />
        {bars.length > 0 ? (
          <RankingChart label="The rates that brought most tax" bars={bars} range={range} />
        ) : (
          <p className="text-muted">No tax was charged: all sales were at 0%.</p>
        )}
      </Card>
      <FigureTable
        label="Tax by country and rate"
        headings={[
          'Country and rate',
          'Taxed amount',
          'Tax charged',
          'Tax refunded',
          'Tax',
          'Tax before',
        ]}
        rows={rows}
        total={{ key: 'total', name: 'Total', cells: listCells(total) }}
      />
      <p className="text-sm text-muted">
        The taxed amount is goods and shipping without tax, after refunds. Tax is given back on the
        day of the credit note.
      </p>
    </>
  )
}
