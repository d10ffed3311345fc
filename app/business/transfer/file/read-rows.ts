import { shorten } from '~/business/core/text/shorten'
import { MAX_CELL_LENGTHS, MAX_CELLS, MAX_LIST_ITEMS, MAX_ROWS } from '../limits'
import { unescapeFormula } from '../write-csv'
import { cleanText } from './clean-text'
import type { Column, Format } from './columns'
import { NO_HEADER } from './find-header'
import type { NumberedRecord, Sheet } from './sheet'
import { refuseSize, UnreadableFile } from './unreadable-file'

const DESCRIPTIONS =
  /^(Body \(HTML\)|Description|Short description|Manufacturer Details|EU Responsible Person|Safety Information)$|product\.metafields|^SEO |^Meta: /
const LISTS = /^(Tags|(Other )?Categories|Brands|Images|Attribute \d+ value\(s\))$/
const AMOUNTS = /price$|cost|stock|qty|^(available|on hand)/i

export type Row<F extends Format = Format> = {
  /** As a spreadsheet shows it: from 1, counting the header and blank rows. */
  number: number
  /** '' is an empty cell; undefined is a column that the file does not have. */
  cells: Partial<Record<Column<F>, string>>
  /** The characters in its cells. */
  size: number
  /** Why it cannot be used. */
  problem: string | undefined
}

/** `unread` has, for the place of each column that is not read, the number of its values, and `firsts` the first. */
export type Rows = { rows: Row[]; unread: Map<number, number>; firsts: Map<number, string> }

type Field = { column: string; index: number; kind: keyof typeof MAX_CELL_LENGTHS }

/** Reads the rows below the header. `columns` names the column at each place that is to be read. */
export function readRows(sheet: Sheet, columns: (string | undefined)[]): Promise<Rows> {
  return sheet.read((records) => collectRows(records, sheet, columns))
}

async function collectRows(
  records: AsyncIterable<NumberedRecord>,
  sheet: Sheet,
  columns: (string | undefined)[],
): Promise<Rows> {
  const { header } = sheet
  const fields = columns.flatMap((column, index): Field[] =>
    column ? [{ column, index, kind: findKind(column) }] : [],
  )
  const lists = fields.filter(({ kind }) => kind === 'list')
  const unread = new Map(columns.flatMap((column, index) => (column ? [] : [[index, 0]])))
  const firsts = new Map<number, string>()
  const readRow = createRowReader(fields, sheet)
  const rows: Row[] = []
  let listItems = 0
  for await (const numbered of records) {
    const { record, number } = numbered
    const isCutHeader = number === header.row && record.slice(columns.length).some(Boolean)
    if (isCutHeader) throw new UnreadableFile(NO_HEADER)
    const isBlank = record.every((cell) => !cell.trim())
    const repeatsHeader = header.names.every((name, index) => name === (record[index] ?? ''))
    if (number <= header.row || isBlank || repeatsHeader) continue

    const row = readRow(numbered)
    rows.push(row)
    for (const [index, count] of unread) {
      const value = record[index]?.trim()
      if (value) unread.set(index, count + 1)
      if (value && count === 0) firsts.set(index, shorten(value, 100))
    }
    for (const { index } of row.problem ? [] : lists) listItems += countItems(record[index])
    if (rows.length > MAX_ROWS) throw refuseSize(MAX_ROWS, 'rows')
    if (rows.length * fields.length > MAX_CELLS) throw refuseSize(MAX_CELLS, 'cells to read')
    if (listItems > MAX_LIST_ITEMS) {
      throw refuseSize(MAX_LIST_ITEMS, 'tags, categories, images and attribute values')
    }
  }
  return { rows, unread, firsts }
}

function createRowReader(fields: Field[], { header, overflow }: Sheet) {
  // Copies of one object share its layout, which takes a fraction of the memory.
  const blank = Object.fromEntries(fields.map(({ column }) => [column, '']))

  return ({ record, number, kinds }: NumberedRecord): Row => {
    const cells = { ...blank }
    let problem = record.slice(header.names.length).some(Boolean) ? overflow : undefined
    let size = 0
    for (const { column, index, kind } of fields) {
      const cell = record[index] ?? ''
      size += cell.length
      if (cell.length > MAX_CELL_LENGTHS[kind]) {
        problem ??= `There are more than ${MAX_CELL_LENGTHS[kind].toLocaleString('en')} characters in its ${column} cell.`
      } else if (kinds?.[index] === 'failure') {
        problem ??= `The formula in its ${column} cell gives ${shorten(cell, 40)}. Mend it in a spreadsheet, and save the file again.`
      } else if (kinds?.[index] === 'number' && AMOUNTS.test(column)) {
        // As text, 1.125 could mean 1,125. A fourth decimal shows that it does not.
        cells[column] = cell.replace(/\.\d{3}$/, '$&0')
      } else if (cell) {
        const text = cleanText(unescapeFormula(cell))
        cells[column] = kind === 'description' ? text : text.replace(/[\n\t]+/g, ' ')
      }
    }
    return { number, cells, size, problem }
  }
}

function findKind(column: string): Field['kind'] {
  if (DESCRIPTIONS.test(column)) return 'description'
  return LISTS.test(column) ? 'list' : 'line'
}

function countItems(list: string | undefined): number {
  return list ? list.split(/[,>]/).length : 0
}
