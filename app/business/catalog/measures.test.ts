import { expect, test } from 'vitest'
import { parseQuantity, priceByMeasure } from './measures'

test.each([
  ['750 ml', '', 999, 1332, 'l'],
  ['0,75L', '', 999, 1332, 'l'],
  ['250g', '', 349, 1396, 'kg'],
  ['250 g', '100 g', 349, 140, 'g'],
  ['1.500 kg', '', 300, 200, 'kg'],
  ['50 cm', '', 425, 850, 'm'],
  ['2.5 m²', '', 5000, 2000, 'm2'],
  ['0.5 m3', '', 5000, 10_000, 'm3'],
  ['8 oz', '', 500, 1000, 'lb'],
])('%s, priced per “%s”', (netQuantity, baseQuantity, price, expected, unit) => {
  expect(priceByMeasure({ netQuantity, baseQuantity }, price)).toMatchObject({
    price: expected,
    base: { unit },
  })
})

test('what is no quantity, or could be two, is not read', () => {
  for (const text of ['', '0 g', '-1 g', '5', '5 stone', '1.500 g', '1,000 ml', '1 constructor']) {
    expect(parseQuantity(text), text).toBe(null)
  }
  expect(priceByMeasure({ netQuantity: '1 l', baseQuantity: '1 kg' }, 100)).toBe(null)
})
