import { Readable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import { CsvError, parse } from 'csv-parse'
import { MAX_ROWS } from '../limits'
import { unescapeFormula } from '../write-csv'
import { cleanText } from './clean-text'
import type { Column, Format } from './columns'
import { decodeFile } from './decode-file'
import { CSV_OPTIONS, type Header } from './find-header'
import { UnreadableFile } from './unreadable-file'

/** A spreadsheet may save all of its empty rows too. */
const SPREADSHEET_ROWS = 2 ** 20

/** Every other column holds one line. */
const DESCRIPTIONS = ['Body (HTML)', 'Description', 'Short description']

export type Row<F extends Format = Format> = {
  /** As a spreadsheet shows it: from 1, counting the header and blank rows. */
  number: number
  /** '' is an empty cell; undefined is a column that the file does not have. */
  cells: Partial<Record<Column<F>, string>>
  /** It has more cells than the header, so its values may be in the wrong columns. */
  overflows: boolean
}

type Table = { file: Buffer; encoding: string; header: Header; columns: (string | undefined)[] }

/** Reads the rows below the header, letting other requests run between pieces of the file. */
export async function readRows(table: Table, relaxQuotes = false): Promise<Row[]> {
  try {
    return await parseRows(table, relaxQuotes)
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    // An inch mark in a bare cell is harmless. Strict comes first as it notices a lost quote.
    if (error.code === 'INVALID_OPENING_QUOTE' && !relaxQuotes) return readRows(table, true)
    throw new UnreadableFile(
      `Row ${Number(error.records) + 1} has a quotation mark (") that is not closed, or the file is cut short. Inside a quoted cell, write a quotation mark twice.`,
    )
  }
}

async function parseRows({ file, encoding, header, columns }: Table, relaxQuotes: boolean) {
  const records: AsyncIterable<string[]> = Readable.from(pace(decodeFile(file, encoding))).pipe(
    parse({ ...CSV_OPTIONS, delimiter: header.delimiter, relax_quotes: relaxQuotes }),
  )
  const rows: Row[] = []
  let number = 0
  for await (const record of records) {
    if (++number > SPREADSHEET_ROWS || rows.length > MAX_ROWS) break
    const isBlank = record.every((cell) => !cell.trim())
    const repeatsHeader = header.names.every((name, index) => name === (record[index] ?? ''))
    if (number <= header.row || isBlank || repeatsHeader) continue

    const cells: Record<string, string> = {}
    columns.forEach((column, index) => {
      if (column) cells[column] = readCell(record[index], column)
    })
    rows.push({ number, cells, overflows: record.slice(columns.length).some(Boolean) })
  }
  if (number > SPREADSHEET_ROWS || rows.length > MAX_ROWS) {
    throw new UnreadableFile(
      `The file has more than ${MAX_ROWS.toLocaleString('en')} rows. Split it into smaller files.`,
    )
  }
  return rows
}

function readCell(cell: string | undefined, column: string) {
  if (!cell) return ''
  const text = cleanText(unescapeFormula(cell))
  return DESCRIPTIONS.includes(column) ? text : text.replace(/[\n\t]+/g, ' ')
}

async function* pace(pieces: Iterable<string>) {
  for (const piece of pieces) {
    yield piece
    await setImmediate()
  }
}
