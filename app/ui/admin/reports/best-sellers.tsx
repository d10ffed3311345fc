import { formatCount } from '~/business/core/text/count'
import { Card } from '../../card'
import { PathLink } from '../../path-link'
import { Price } from '../../price'
import { FigureTable } from './figure-table'
import { NoFigures } from './no-figures'
import { BARS, RankingChart } from './ranking-chart'
import { toRangeQuery, type BestSellers as Report } from './reports'

type Figures = Pick<Report['ranking']['total'], 'sales' | 'salesBefore'> &
  Partial<Report['ranking']['total']>

const listCells = ({ units, unitsBefore, sales, salesBefore }: Figures) => [
  units?.toLocaleString('en'),
  unitsBefore?.toLocaleString('en'),
  <Price key="now" amount={sales} />,
  <Price key="before" amount={salesBefore} />,
]

function listRows({ products, others, untied }: Report['ranking']) {
  const rows = products.map(({ productId, slug, name, ...figures }) => ({
    key: slug,
    name: productId ? (
      <PathLink to={`/admin/products/${productId}`} className="link">
        {name}
      </PathLink>
    ) : (
      name
    ),
    cells: listCells(figures),
  }))
  const rest = (name: string, figures: Figures) => ({ key: name, name, cells: listCells(figures) })
  if (others.count > 0) rows.push(rest(formatCount(others.count, 'other product'), others))
  if (untied.sales || untied.salesBefore) rows.push(rest('Refunds that name no product', untied))
  return rows
}

export function BestSellers({ range, by, ranking }: Report) {
  const [measure, other] = by === 'sales' ? ['net sales', 'units'] : ['units', 'sales']
  const rows = listRows(ranking)
  if (rows.length === 0)
    return (
      <Card>
        <NoFigures title="Nothing was sold in this time" />
      </Card>
    )
  const bars = ranking.products.slice(0, BARS).map((product) => ({
    key: product.slug,
    label: product.name,
    now: product[by],
    before: product[`${by}Before`],
    figure: by === 'sales' ? <Price amount={product.sales} /> : product.units.toLocaleString('en'),
  }))
  return (
    <>
      <Card
        title={`Best sellers by ${measure}`}
        actions={
          <PathLink
            to={`/admin/reports/products?${toRangeQuery(range)}&by=${other}`}
            className="link text-sm"
          >
            Rank by {other}
          </PathLink>
        }
      >
        <RankingChart label={`The best sellers by ${measure}`} bars={bars} range={range} />
      </Card>
      <FigureTable
        label="Best sellers"
        headings={['Product', 'Units', 'Units before', 'Net sales', 'Net sales before']}
        rows={rows}
        total={{ key: 'total', name: 'Total', cells: listCells(ranking.total) }}
      />
      <p className="text-sm text-muted">
        After discounts and refunds, without tax and shipping. The CSV file lists every product.
      </p>
    </>
  )
}
