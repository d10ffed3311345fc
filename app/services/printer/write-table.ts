import type { PrintedTable } from '~/business/core/ports/printer'
import { MARGIN, type Cell, type Paragraph, type Pen, type Style } from './pen'

const GAP = 14
/** Of the table's width. Figures that would need more than the rest are wrapped. */
const LEAST_FOR_TEXT = 0.22

const toParagraphs = (cell: string, style: Style): Paragraph[] =>
  cell.split('\n').map((line, index) => [line, index === 0 ? style : 'small'])

/** Each column of figures is as wide as its widest, and the text takes what is left. */
function layOutColumns(pen: Pen, rows: Paragraph[][][], left: number) {
  const width = MARGIN + pen.width - left
  const wanted = (rows[0] ?? []).slice(1).map((_, index) => {
    const paragraphs = rows.flatMap((row) => row[index + 1] ?? [])
    return GAP + 1 + Math.max(...paragraphs.map(pen.measureWidth))
  })
  const wantedWidth = wanted.reduce((total, each) => total + each, 0)
  const shrink = Math.min(1, (width * (1 - LEAST_FOR_TEXT)) / wantedWidth)
  const columns: Omit<Cell, 'paragraphs'>[] = [{ x: left, width: width - wantedWidth * shrink }]
  let edge = left + width - wantedWidth * shrink
  for (const each of wanted) {
    columns.push({ x: edge + GAP, width: each * shrink - GAP, align: 'right' })
    edge += each * shrink
  }
  return columns
}

/** The headings stand again on each new page, and no row is split between two. */
export function writeTable(pen: Pen, { headings, rows }: PrintedTable, left = MARGIN): void {
  const head = headings.map((cell) => toParagraphs(cell, 'heading'))
  const body = rows.map((row) => row.map((cell) => toParagraphs(cell, 'plain')))
  const columns = layOutColumns(pen, [head, ...body], left)
  const toCells = (row: Paragraph[][]): Cell[] =>
    columns.map((column, index) => ({ ...column, paragraphs: row[index] ?? [] }))

  for (const [index, cells] of body.map(toCells).entries()) {
    const headHeight = index === 0 ? pen.measureRow(toCells(head)) + GAP : 0
    if (pen.makeRoom(pen.measureRow(cells) + headHeight) || index === 0) {
      pen.writeRow(toCells(head))
      pen.rule(left, '#111111')
    }
    pen.writeRow(cells)
    pen.rule(left)
  }
}
