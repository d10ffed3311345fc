import { formatCount } from '~/business/core/text/count'
import { Notice } from '../../notice'
import { PathLink } from '../../path-link'
import { FileNotes } from './file-notes'
import type { ImportJob } from './import-stages'
import { ReportTable } from './report-table'

type ImportReportProps = { report: NonNullable<ImportJob['report']>; isPreview: boolean }

const CHANGE_TITLES = { stock: 'Stock changes', price: 'Price changes', other: 'Other changes' }

export function ImportReport({ report, isPreview }: ImportReportProps) {
  const { changes, values, linkedImages } = report
  return (
    <>
      {values.map(({ kind, count, shown }) => (
        <ReportTable
          key={kind}
          title={CHANGE_TITLES[kind]}
          headers={['Row', 'Product', 'Change']}
          rows={shown.map(({ row, product, ...change }) => [
            row,
            product,
            <OldAndNew key="change" {...change} />,
          ])}
          total={count}
        />
      ))}
      <FileNotes notes={report} isPreview={isPreview} />
      {linkedImages > 0 && <LinkedPictures count={linkedImages} isPreview={isPreview} />}
      <ReportTable
        title={isPreview ? 'Products to create' : 'Products created'}
        headers={['Row', 'Product', 'Variants']}
        rows={changes
          .filter(({ isNew }) => isNew)
          .map(({ row, name, variants }) => [row, name, variants])}
        total={report.created}
      />
    </>
  )
}

function OldAndNew({ field, from, to }: { field: string; from: string; to: string }) {
  return (
    <>
      <span className="block text-sm text-muted first-letter:uppercase">{field}</span>
      <span className="sr-only">from </span>
      <del className="text-muted">{from}</del> <span aria-hidden>→</span>
      <span className="sr-only"> to</span> <ins className="font-semibold no-underline">{to}</ins>
    </>
  )
}

function LinkedPictures({ count, isPreview }: { count: number; isPreview: boolean }) {
  return (
    <Notice tone="info" title={`${formatCount(count, 'picture')} still on another site`}>
      They are links, and show only as long as that site serves them.{' '}
      {isPreview ? (
        'After the import, one button copies them into the shop.'
      ) : (
        <PathLink to="/admin/import/pictures" className="link">
          Copy them into the shop
        </PathLink>
      )}
    </Notice>
  )
}
