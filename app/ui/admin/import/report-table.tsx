import type { ReactNode } from 'react'
import { formatCount } from '~/business/core/text/count'
import { Table } from '../../table'

type ReportTableProps = {
  title: string
  /** The first column holds a number. */
  headers: string[]
  rows: ReactNode[][]
  total: number
}

export function ReportTable({ title, headers, rows, total }: ReportTableProps) {
  if (total === 0) return null
  return (
    <div>
      <h2 className="heading mb-3 text-xl">
        {title} <span className="font-normal text-muted">({formatCount(total)})</span>
      </h2>
      <Table label={title} className="max-h-106">
        <thead className="sticky top-0">
          <tr>
            {headers.map((header, index) => (
              <th key={header} scope="col" className={index === 0 ? 'w-16' : undefined}>
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([number, ...cells], place) => (
            <tr key={place}>
              <td className="text-muted tabular-nums">{number}</td>
              {cells.map((cell, index) => (
                <td key={index} className="relative wrap-anywhere">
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
