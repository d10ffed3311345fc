import type { Printer } from '~/business/core/ports/printer'

export const printer: Printer = {
  async print(printout, date) {
    // The library and its fonts are large, and most requests never print.
    const { writePdf } = await import('./write-pdf')
    const data = await writePdf(printout, date)
    return { name: `${printout.fileName}.pdf`, type: 'application/pdf', data }
  },
}
