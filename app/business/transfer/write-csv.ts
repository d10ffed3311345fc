import { stringify } from 'csv-stringify/sync'

export type CsvCell = string | number | boolean | null | undefined

/** Without it, Excel reads a file in the computer's own encoding. */
export const BYTE_ORDER_MARK = '\uFEFF'

// Apostrophes count as part of the start, so that a text that begins with '= also reads back whole.
const FORMULA_START = /^['\s]*[=+\-@＝＋－＠]|^'*[\t\r]/
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/

/** Writes rows as CSV in which no cell can run as a spreadsheet formula. */
export function writeCsv(rows: CsvCell[][]): string {
  return stringify(rows, {
    cast: { string: escapeFormula, boolean: String },
    quoted_match: /[;\t\r\n]/,
  })
}

function escapeFormula(text: string) {
  return FORMULA_START.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text
}

/** Takes off the apostrophe that `writeCsv`, like WooCommerce, puts before a would-be formula. */
export function unescapeFormula(text: string): string {
  return text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text
}
