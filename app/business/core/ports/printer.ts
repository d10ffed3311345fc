/** A document as it is read: every word and amount is already text, and the printer only lays it out. */
export interface Printout {
  locale: string
  paper: 'A4' | 'LETTER'
  /** In ASCII, without its ending. */
  fileName: string
  title: string
  /** Also among the facts. */
  date: string
  /** Stands out above all else. */
  warning: string
  /** The name comes first. */
  seller: string[]
  facts: string[]
  /** The buyer comes first. */
  parties: { heading: string; lines: string[] }[]
  items: PrintedTable
  taxes: PrintedTable
  /** The last one is the total. */
  sums: [label: string, amount: string][]
  explanation: string
  /** The merchant's own. */
  closingNote: string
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

/** Latin, Greek and Cyrillic, with figures and signs. The printer spells out anything else. */
export function isPrintableScript(text: string): boolean {
  return !/[^\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Zyyy}\p{sc=Zinh}]|\p{EPres}/u.test(text)
}
