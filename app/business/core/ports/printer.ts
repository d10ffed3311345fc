/** A document as it is read: every word and amount is already text, and the printer only lays it out. */
export interface Printout {
  locale: string
  paper: 'A4' | 'LETTER'
  /** Without its ending. */
  fileName: string
  title: string
  /** Stands out above all else. */
  warning: string
  /** The name comes first. */
  seller: string[]
  facts: [label: string, value: string][]
  /** The buyer comes first. */
  parties: { heading: string; lines: string[] }[]
  items: PrintedTable
  taxes: PrintedTable
  /** The last one is the total. */
  sums: [label: string, amount: string][]
  notes: string[]
  /** Printed only if the font lacks some of its characters. */
  missingCharactersNote: string
}

/** The first column is text, and the others are figures. A cell's later lines are small print. */
export interface PrintedTable {
  headings: string[]
  rows: string[][]
}

export interface PrintedFile {
  name: string
  type: string
  data: Uint8Array
}

export interface Printer {
  /** The same printout and date always give the same PDF. */
  print: (printout: Printout, date: Date) => Promise<PrintedFile>
}
