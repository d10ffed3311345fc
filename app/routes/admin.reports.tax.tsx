import type { LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getTaxReport } from '~/business/admin/reports'
import { adminMeta } from '~/ui/admin/admin-meta'
import { ReportPage } from '~/ui/admin/reports/report-page'
import { TaxByCountry } from '~/ui/admin/reports/tax-by-country'
import { contextFrom, inputFrom, loaderResponseWithForm } from '~/web'

export const meta = () => adminMeta('Tax report')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseWithForm(await getTaxReport(inputFrom(args), await contextFrom(args)), args)

export default function TaxReportPage() {
  return (
    <ReportPage report="tax" reply={useLoaderData<typeof loader>()}>
      {(report) => <TaxByCountry {...report} />}
    </ReportPage>
  )
}
