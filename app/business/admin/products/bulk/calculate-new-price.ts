import { scale, WHOLE } from '~/business/core/money/arithmetic'
import type { Repricing } from './bulk-edit'

/** To the nearest whole unit, or the nearest price just under one. Half goes up. */
function roundPrice(price: number, { rounding }: Repricing, currencyDigits: number): number {
  if (rounding === 'none' || currencyDigits === 0) return price
  const unit = 10 ** currencyDigits
  const under = rounding === 'nines' ? 1 : 0
  return Math.max(1, scale(price + under, 1, unit)) * unit - under
}

/**
 * A percentage is rounded half up, as a coupon's is. Rounding never turns a rise into a cut, or a
 * cut into a rise: the price then stays. The result may be zero or less, for the caller to refuse.
 */
export function calculateNewPrice(
  price: number,
  repricing: Repricing,
  currencyDigits: number,
): number {
  const { direction, unit, by } = repricing
  const difference = unit === 'percent' ? scale(price, by, WHOLE) : by
  const exact = direction === 'raise' ? price + difference : price - difference
  if (exact <= 0) return exact
  const rounded = roundPrice(exact, repricing, currencyDigits)
  return direction === 'raise' ? Math.max(rounded, price) : Math.min(rounded, price)
}
