import type { LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getBestSellers } from '~/business/admin/reports'
import { adminMeta } from '~/ui/admin/admin-meta'
import { ReportPage } from '~/ui/admin/reports/report-page'
import { BestSellers } from '~/ui/admin/reports/best-sellers'
import { contextFrom, inputFrom, loaderResponseWithForm } from '~/web'

export const meta = () => adminMeta('Best sellers')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseWithForm(await getBestSellers(inputFrom(args), await contextFrom(args)), args)

export default function ProductsReportPage() {
  return (
    <ReportPage report="products" reply={useLoaderData<typeof loader>()}>
      {(report) => <BestSellers {...report} />}
    </ReportPage>
  )
}
