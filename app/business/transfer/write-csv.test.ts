import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { unescapeFormula, writeCsv } from './write-csv'

test('quotes what needs it and leaves numbers alone', () => {
  expect(writeCsv([['a,b', 'say "hi"', 'x;y', -3, '-5.00', true, false, null]])).toBe(
    '"a,b","say ""hi""","x;y",-3,-5.00,true,false,\n',
  )
})

test.each(['=1+1', '+1', '-1+1', '@SUM(A1)', ' =1', '\tx', '＝1'])('%j cannot run', (text) => {
  expect(parse(writeCsv([[text]]))).toEqual([[`'${text}`]])
})

test('every text reads back', () => {
  const text = fc.string({ unit: fc.constantFrom(...`'=+-@ \t\r\n",a1`) })
  fc.assert(
    fc.property(text, (cell) => {
      expect(unescapeFormula(parse(writeCsv([['id', cell]]))[0][1])).toBe(cell)
    }),
    { seed: 1, numRuns: 500 },
  )
})
