import type { ReactNode } from 'react'
import { styleButton } from '../../button'
import type { Refusal } from '../../form/refusal'
import { Notice } from '../../notice'
import { AdminPage } from '../admin-page'
import { SectionTabs } from '../section-tabs'
import { RangeForm } from './range-form'
import { toRangeQuery, type Range } from './reports'

const REPORTS = {
  sales: { label: 'Sales', path: '/admin/reports' },
  products: { label: 'Best sellers', path: '/admin/reports/products' },
  tax: { label: 'Tax', path: '/admin/reports/tax' },
}

type ReportPageProps<Report> = {
  report: keyof typeof REPORTS
  reply: { success: true; data: Report } | Refusal
  children: (report: Report) => ReactNode
}

/** The tabs and the choice of days, which stay when those days are refused. */
export function ReportPage<Report extends { range: Range; by?: string }>(
  props: ReportPageProps<Report>,
) {
  const { report, reply, children } = props
  const { range, by } = reply.success ? reply.data : {}
  const refusal = reply.success ? undefined : reply
  const query = range ? `?${toRangeQuery(range)}` : ''
  const download = `/admin/reports/export${query}&report=${report}${by ? `&by=${by}` : ''}`
  return (
    <AdminPage
      title="Reports"
      description={
        range && `${range.days.label}, beside ${range.before.label}. Time zone: ${range.timeZone}.`
      }
      actions={
        range && (
          <a href={download} download className={styleButton({ variant: 'secondary' })}>
            Download CSV
          </a>
        )
      }
    >
      <SectionTabs
        label="Reports"
        tabs={Object.entries(REPORTS).map(([name, { label, path }]) => {
          return { label, to: path + query, isCurrent: name === report }
        })}
      />
      <RangeForm path={REPORTS[report].path} range={range} refusal={refusal} />
      {range && range.counted.testMode !== false && (
        <Notice>Test orders count here for now. They are left out once the shop is live.</Notice>
      )}
      {reply.success && children(reply.data)}
    </AdminPage>
  )
}
