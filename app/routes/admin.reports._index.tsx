import type { LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getSalesReport } from '~/business/admin/reports'
import { adminMeta } from '~/ui/admin/admin-meta'
import { ReportPage } from '~/ui/admin/reports/report-page'
import { SalesOverview } from '~/ui/admin/reports/sales-overview'
import { SalesBreakdown, SalesByPeriod } from '~/ui/admin/reports/sales-tables'
import { Card } from '~/ui/card'
import { contextFrom, inputFrom, loaderResponseWithForm } from '~/web'

export const meta = () => adminMeta('Sales report')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseWithForm(await getSalesReport(inputFrom(args), await contextFrom(args)), args)

export default function SalesReportPage() {
  return (
    <ReportPage report="sales" reply={useLoaderData<typeof loader>()}>
      {(report) => (
        <>
          <Card title="Sales">
            <SalesOverview {...report} />
          </Card>
          <SalesBreakdown {...report} />
          <SalesByPeriod {...report} />
          <p className="text-sm text-muted">
            Money counts on the day of its invoice or credit note. Orders that were cancelled or
            refunded in full are not among the paid orders. The average order includes tax and
            shipping.
          </p>
        </>
      )}
    </ReportPage>
  )
}
