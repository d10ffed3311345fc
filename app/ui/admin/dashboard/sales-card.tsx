import { Card } from '../../card'
import { PathLink } from '../../path-link'
import { SalesOverview } from '../reports/sales-overview'
import { SalesByPeriod } from '../reports/sales-tables'
import type { Dashboard } from './dashboard'

export function SalesCard(report: Pick<Dashboard, 'range' | 'sales'>) {
  return (
    <Card
      title="The last 30 days"
      actions={
        <PathLink to="/admin/reports" className="link text-sm">
          See the reports
        </PathLink>
      }
    >
      <SalesOverview {...report} />
      <details className="mt-4 text-sm">
        <summary className="mb-2 w-fit py-1 text-brand">Figures by day</summary>
        <SalesByPeriod {...report} />
      </details>
    </Card>
  )
}
