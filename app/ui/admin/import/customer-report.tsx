import { formatCount } from '~/business/core/text/count'
import type { ImportJob } from './import-stages'
import { FileNotes } from './file-notes'
import { ReportTable } from './report-table'

type CustomerReportProps = { report: NonNullable<ImportJob['customers']>; isPreview: boolean }

export function CustomerReport({ report, isPreview }: CustomerReportProps) {
  return (
    <>
      <FileNotes notes={report} isPreview={isPreview} />
      <ReportTable
        title={isPreview ? 'Customers to import' : 'Customers imported'}
        headers={['Row', 'Customer', 'Gets']}
        rows={report.changes.map(({ row, name, email, isNew, addresses }) => [
          row,
          <span key="person">
            {name} <span className="block text-sm text-muted">{email}</span>
          </span>,
          describeGain(isNew, addresses),
        ])}
        total={report.created + report.updated}
      />
    </>
  )
}

function describeGain(isNew: boolean, addresses: number): string {
  const places = addresses === 1 ? '1 address' : `${formatCount(addresses)} addresses`
  if (!isNew) return places
  return addresses > 0 ? `An account and ${places}` : 'An account'
}
