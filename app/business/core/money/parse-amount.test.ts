import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findDecimalMark, MAX_AMOUNT, parseAmount } from './parse-amount'
import { toDecimal } from './to-decimal'

test.each([
  ['12,50', 2, 1250],
  ['1.299,00', 2, 129900],
  ['1,299.00', 2, 129900],
  ['50', 2, 5000],
  ['.5', 2, 50],
  ['0', 2, 0],
  ['19.9900', 2, 1999],
  ['0,800', 2, 80],
  ['1,234,567', 2, 123456700],
  ['1,23,456.50', 2, 12345650],
  ['1\u00a0299,5 €', 2, 129950],
  ['CHF 1’299.–', 2, 129900],
  [' $8.99 ', 2, 899],
  ['$8.99 USD', 2, 899],
  ['R$ 8,99', 2, 899],
  ['Rs. 450', 2, 45000],
  ['240 руб.', 2, 24000],
  ['１２．５', 2, 1250],
  ['1.999E+01', 2, 1999],
  ['¥1,500', 0, 1500],
  ['14.000.000 ₫', 0, 14000000],
  ['1500.00', 0, 1500],
  ['1.250', 3, 1250],
])('%s with %i digits is %i', (text, digits, amount) => {
  expect(parseAmount(text, digits)).toMatchObject({ ok: true, amount })
})

test.each([
  ['1,800', 2, 'ambiguous'],
  ['1.800', 2, 'ambiguous'],
  ['1,250', 3, 'ambiguous'],
  ['0.999', 2, 'too-precise'],
  ['1e-9', 2, 'too-precise'],
  ['12.5', 0, 'too-precise'],
  ['-5', 2, 'negative'],
  ['$-5', 2, 'negative'],
  ['10000000000.01', 2, 'too-large'],
  ['1e999', 2, 'too-large'],
  ...['', 'abc', 'NaN', 'about 12', '12k', '50¢', '10%', '1,2,3', '12 50', '5-', '(5)', '1-2'].map(
    (text) => [text, 2, 'invalid'],
  ),
])('%s with %i digits is refused as %s', (text, digits, problem) => {
  expect(parseAmount(text, digits)).toMatchObject({ ok: false, problem })
})

test('an ambiguous amount gets both readings, and a known decimal mark settles it', () => {
  expect(String(parseAmount('1,800', 2).message)).toContain('“1,800” could mean 1800 or 1.8.')
  expect(parseAmount('1,800', 2, '.').amount).toBe(180000)
  expect(parseAmount('1,800', 2, ',').amount).toBe(180)
})

test('only an amount that reads one way proves a decimal mark', () => {
  const marks = ['12,50', '$1,299.00', '1,800', '12', 'n/a'].map(findDecimalMark)
  expect(marks).toEqual([',', '.', undefined, undefined, undefined])
})

test('toDecimal pads to the digits of the currency', () => {
  const written = [toDecimal(1250, 2), toDecimal(-5, 2), toDecimal(1500, 0), toDecimal(50, 3)]
  expect(written).toEqual(['12.50', '-0.05', '1500', '0.050'])
})

test('every written amount reads back', () => {
  const amounts = fc.oneof(fc.nat(999_999), fc.integer({ min: 0, max: MAX_AMOUNT }))
  fc.assert(
    fc.property(amounts, fc.constantFrom(0, 2, 3, 4), (amount, digits) => {
      expect(parseAmount(toDecimal(amount, digits), digits)).toMatchObject({ amount })
    }),
    { seed: 1, numRuns: 500 },
  )
})
