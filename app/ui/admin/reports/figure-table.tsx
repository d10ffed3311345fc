import type { ReactNode } from 'react'
import { Table } from '../../table'

export type FigureRow = { key: string; name: ReactNode; cells: ReactNode[] }

type FigureTableProps = { label: string; headings: string[]; rows: FigureRow[]; total?: FigureRow }

function Row({ row: { name, cells } }: { row: FigureRow }) {
  return (
    <tr>
      <th scope="row" className="min-w-28 [font-weight:inherit]">
        {name}
      </th>
      {cells.map((cell, index) => (
        <td key={index} className="text-right whitespace-nowrap tabular-nums">
          {cell}
        </td>
      ))}
    </tr>
  )
}

/** Each row has a name, then numbers. */
export function FigureTable({ label, headings, rows, total }: FigureTableProps) {
  return (
    <Table label={label}>
      <thead>
        <tr>
          {headings.map((heading, index) => (
            <th key={heading} className={index > 0 ? 'text-right whitespace-normal' : undefined}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <Row key={row.key} row={row} />
        ))}
      </tbody>
      {total && (
        <tfoot className="font-semibold">
          <Row row={total} />
        </tfoot>
      )}
    </Table>
  )
}
