import { expect, test } from 'vitest'
import { calculateNewPrice } from './calculate-new-price'

test.each([
  [899, 'lower', 'percent', 100_000, 'none', 2, 809],
  [1005, 'raise', 'percent', 100_000, 'none', 2, 1106],
  [1000, 'raise', 'amount', 49, 'whole', 2, 1000],
  [1000, 'raise', 'amount', 50, 'whole', 2, 1100],
  [1999, 'raise', 'percent', 100_000, 'nines', 2, 2199],
  [1020, 'raise', 'amount', 10, 'nines', 2, 1020],
  [980, 'lower', 'amount', 10, 'whole', 2, 980],
  [140, 'lower', 'amount', 100, 'whole', 2, 100],
  [1500, 'raise', 'percent', 33_000, 'nines', 0, 1550],
  [12_500, 'raise', 'amount', 300, 'nines', 3, 12_999],
  [100, 'lower', 'amount', 150, 'nines', 2, -50],
])(
  '%i, %s by %s %i, rounding %s with %i decimals, gives %i',
  (price, direction, unit, by, rounding, digits, wanted) => {
    expect(calculateNewPrice(price, { direction, unit, by, rounding }, digits)).toBe(wanted)
  },
)
