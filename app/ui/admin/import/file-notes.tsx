import { formatCount } from '~/business/core/text/count'
import { Notice } from '../../notice'
import type { ImportJob } from './import-stages'
import { ReportTable } from './report-table'

type FileNotesProps = {
  notes: Pick<NonNullable<ImportJob['report']>, 'warnings' | 'skipped' | 'skippedCount' | 'leftOut'>
  isPreview: boolean
}

/** What is doubtful in a file, and what is not imported from it. */
export function FileNotes({ notes, isPreview }: FileNotesProps) {
  const { warnings, skipped, skippedCount, leftOut } = notes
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
      <ReportTable
        title={isPreview ? 'Rows to skip' : 'Rows skipped'}
        headers={['Row', 'Reason']}
        rows={skipped.map(({ row, reason }) => [row, reason])}
        total={skippedCount}
      />
      <ReportTable
        title="Columns with data that is left out"
        headers={['Values', 'Column', 'Why']}
        rows={leftOut.map(({ column, count, reason }) => [formatCount(count), column, reason])}
        total={leftOut.length}
      />
    </>
  )
}
