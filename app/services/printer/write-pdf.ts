import { buffer } from 'node:stream/consumers'
import PDFDocument from 'pdfkit'
import type { Printout } from '~/business/core/ports/printer'
import { createPen, MARGIN, type Cell, type Paragraph, type Pen, type Style } from './pen'
import { writeTable } from './write-table'

const GUTTER = 24
const FOOT = 20

const inStyle = (lines: string[], style: Style): Paragraph[] => lines.map((line) => [line, style])

function toHalf(pen: Pen, side: number, paragraphs: Paragraph[]): Cell {
  const width = (pen.width - GUTTER) / 2
  return { x: MARGIN + side * (width + GUTTER), width, paragraphs }
}

function writeAcross(pen: Pen, paragraph: Paragraph): void {
  pen.writeRow([{ x: MARGIN, width: pen.width, paragraphs: [paragraph] }])
  pen.skip(8)
}

/** A label, and its value at the right edge. */
function writePair(pen: Pen, [label, value]: [string, string], style: Style): void {
  const half = toHalf(pen, 1, [[value, style]])
  const labelWidth = Math.max(half.width - pen.measureWidth([value, style]) - 8, 60)
  pen.writeRow([
    { ...half, width: labelWidth, paragraphs: [[label, style]] },
    { ...half, x: half.x + labelWidth, width: half.width - labelWidth, align: 'right' },
  ])
}

function writeHead(pen: Pen, { title, warning, seller, facts, parties }: Printout): void {
  writeAcross(pen, [title, 'title'])
  if (warning) writeAcross(pen, [warning, 'warning'])
  pen.skip(10)
  const [name = '', ...details] = seller
  pen.writeRow([
    toHalf(pen, 0, [[name, 'name'], ...inStyle(details, 'plain')]),
    toHalf(pen, 1, inStyle(facts, 'plain')),
  ])
  pen.skip(GUTTER)
  pen.writeRow(
    parties.map(({ heading, lines }, side) =>
      toHalf(pen, side, [[heading, 'heading'], ...inStyle(lines, 'plain')]),
    ),
  )
  pen.skip(GUTTER)
}

function writeSums(pen: Pen, { taxes, sums }: Printout): void {
  const { x } = toHalf(pen, 1, [])
  pen.skip(12)
  pen.makeRoom(22 * (taxes.rows.length + sums.length + 1))
  writeTable(pen, taxes, x)
  pen.skip(6)
  for (const sum of sums.slice(0, -1)) writePair(pen, sum, 'plain')
  pen.rule(x, '#111111')
  for (const total of sums.slice(-1)) writePair(pen, total, 'strong')
  pen.skip(GUTTER)
}

function attachExactText(pdf: PDFKit.PDFDocument, { inexact }: Pen, date: Date): void {
  const text = [...inexact].map(([exact, printed]) => `${printed}\n${exact}\n`).join('\n')
  const dates = { creationDate: date, modifiedDate: date }
  pdf.file(Buffer.from(`\uFEFF${text}`), { name: 'text.txt', type: 'text/plain', ...dates })
}

function writeFeet(pdf: PDFKit.PDFDocument, pen: Pen, title: string): void {
  const { count } = pdf.bufferedPageRange()
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page)
    pdf.page.margins.bottom = 0
    pdf.y = pdf.page.height - MARGIN
    pen.writeRow([
      toHalf(pen, 0, [[title, 'small']]),
      { ...toHalf(pen, 1, [[`${page + 1} / ${count}`, 'small']]), align: 'right' },
    ])
  }
}

export function writePdf(printout: Printout, date: Date): Promise<Uint8Array> {
  const { title, paper, locale, seller } = printout
  const pdf = new PDFDocument({
    size: paper,
    margins: { top: MARGIN, left: MARGIN, right: MARGIN, bottom: MARGIN + FOOT },
    lang: locale,
    bufferPages: true,
    info: { Title: title, Author: seller[0], CreationDate: date },
  })
  const pen = createPen(pdf)
  writeHead(pen, printout)
  writeTable(pen, printout.items)
  writeSums(pen, printout)
  for (const note of [printout.explanation, printout.closingNote].filter(Boolean))
    writeAcross(pen, [note, 'plain'])
  if (pen.inexact.size > 0) {
    writeAcross(pen, [printout.missingCharactersNote, 'small'])
    attachExactText(pdf, pen, date)
  }
  writeFeet(pdf, pen, title)
  pdf.end()
  return buffer(pdf)
}
