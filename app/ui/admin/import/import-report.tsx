import { Notice } from '../../notice'
import { Table } from '../../table'
import { formatCount, type ImportJob } from './import-stages'

type ImportReportProps = { report: NonNullable<ImportJob['report']>; isPreview: boolean }

export function ImportReport({ report, isPreview }: ImportReportProps) {
  const { warnings, skipped, changes } = report
  return (
    <>
      {warnings.length > 0 && (
        <Notice tone="warning" title="Worth checking">
          <ul className="list-disc space-y-1 pl-4 wrap-anywhere">
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        </Notice>
      )}
      <RowList
        title={isPreview ? 'Rows to skip' : 'Rows skipped'}
        headers={['Reason']}
        rows={skipped.map(({ row, reason }) => [row, reason])}
        total={report.skippedCount}
      />
      <RowList
        title={isPreview ? 'Products to update' : 'Products updated'}
        headers={['Product', 'What changes']}
        rows={changes
          .filter(({ isNew }) => !isNew)
          .map(({ row, name, changes }) => [row, name, changes.join(', ')])}
        total={report.updated}
      />
      <RowList
        title={isPreview ? 'Products to create' : 'Products created'}
        headers={['Product', 'Variants']}
        rows={changes
          .filter(({ isNew }) => isNew)
          .map(({ row, name, variants }) => [row, name, variants])}
        total={report.created}
      />
    </>
  )
}

type RowListProps = {
  title: string
  headers: string[]
  rows: [row: number, ...cells: (string | number)[]][]
  total: number
}

function RowList({ title, headers, rows, total }: RowListProps) {
  if (total === 0) return null
  return (
    <div>
      <h2 className="heading mb-3 text-xl">
        {title} <span className="font-normal text-muted">({formatCount(total)})</span>
      </h2>
      <Table label={title} className="max-h-106">
        <thead className="sticky top-0">
          <tr>
            <th scope="col" className="w-16">
              Row
            </th>
            {headers.map((header) => (
              <th key={header} scope="col">
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([row, ...cells]) => (
            <tr key={row}>
              <td className="text-muted tabular-nums">{row}</td>
              {cells.map((cell, index) => (
                <td key={index} className="wrap-anywhere">
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
      {rows.length < total && (
        <p className="mt-2 text-sm text-muted">
          These are the first {formatCount(rows.length)} of {formatCount(total)}.
        </p>
      )}
    </div>
  )
}
