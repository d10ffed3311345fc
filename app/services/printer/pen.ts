// Writes text down the page, in rows of cells side by side, and turns the page when it is full.
import { createRequire } from 'node:module'
import PDFDocument from 'pdfkit'
import { spellOut } from './spell-out'

export const MARGIN = 50

/** A font as pdfkit holds it once it is parsed, which it also takes in place of a file's bytes. */
type ParsedFont = { hasGlyphForCodePoint: (codePoint: number) => boolean }

/** Done once: parsing takes several times as long as laying out an invoice. */
function parseFont(name: string): ParsedFont {
  const file = createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`)
  const pdf = new PDFDocument().font(file) as unknown as { _font: { font: ParsedFont } }
  return pdf._font.font
}

const FONTS = { regular: parseFont('DejaVuSans'), bold: parseFont('DejaVuSans-Bold') }

const STYLES = {
  title: { font: 'bold', size: 17, colour: '#111111' },
  name: { font: 'bold', size: 12, colour: '#111111' },
  warning: { font: 'bold', size: 10, colour: '#b42318' },
  strong: { font: 'bold', size: 9.5, colour: '#111111' },
  heading: { font: 'bold', size: 7.5, colour: '#555555' },
  plain: { font: 'regular', size: 9, colour: '#111111' },
  small: { font: 'regular', size: 7.5, colour: '#555555' },
} as const

export type Style = keyof typeof STYLES
export type Paragraph = [text: string, style: Style]
export type Cell = { x: number; width: number; align?: 'right'; paragraphs: Paragraph[] }
export type Pen = ReturnType<typeof createPen>

export function createPen(pdf: PDFKit.PDFDocument) {
  for (const [name, font] of Object.entries(FONTS))
    pdf.registerFont(name, font as unknown as Buffer)
  /** Each text that had to be spelled out, with how it was printed. */
  const inexact = new Map<string, string>()

  function prepare([text, style]: Paragraph): string {
    const { font, size, colour } = STYLES[style]
    pdf.font(font).fontSize(size).fillColor(colour)
    const { printed, isExact } = spellOut(text, (character) =>
      FONTS[font].hasGlyphForCodePoint(character.codePointAt(0) ?? 0),
    )
    if (!isExact) inexact.set(text, printed)
    return printed
  }

  const measureCell = ({ paragraphs, width }: Cell): number =>
    paragraphs.reduce(
      (height, each) => height + pdf.heightOfString(prepare(each), { width, lineGap: 2 }),
      0,
    )

  function writeCell({ paragraphs, x, width, align }: Cell, top: number): void {
    pdf.y = top
    for (const each of paragraphs) pdf.text(prepare(each), x, pdf.y, { width, align, lineGap: 2 })
  }

  const measureRow = (cells: Cell[]): number => Math.max(...cells.map(measureCell))

  /** Says whether it had to turn the page. */
  function makeRoom(height: number): boolean {
    if (pdf.y + height <= pdf.page.maxY() || pdf.y === MARGIN) return false
    pdf.addPage()
    return true
  }

  return {
    inexact,
    width: pdf.page.width - 2 * MARGIN,
    measureRow,
    makeRoom,
    measureWidth: (paragraph: Paragraph): number => pdf.widthOfString(prepare(paragraph)),
    writeRow(cells: Cell[]): void {
      const height = measureRow(cells)
      makeRoom(height)
      const top = pdf.y
      const fits = top + height <= pdf.page.maxY()
      // A cell that is taller than a page runs on to the next, so it must be written last.
      const inTurn = fits ? cells : cells.toSorted((a, b) => measureCell(a) - measureCell(b))
      for (const cell of inTurn) writeCell(cell, top)
      if (fits) pdf.y = top + height
    },
    skip(height: number): void {
      pdf.y += height
    },
    rule(from: number, colour = '#dddddd'): void {
      const y = pdf.y + 3
      pdf.moveTo(from, y).lineTo(pdf.page.width - MARGIN, y)
      pdf.lineWidth(0.5).stroke(colour)
      pdf.y = y + 5
    },
  }
}
