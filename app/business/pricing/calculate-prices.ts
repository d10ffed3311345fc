import { sum } from '~/business/core/money/arithmetic'
import { discountItems, waivesShipping, type CouponTerms, type Item } from './discounts'
import { quoteShipping, type ShippingOffer } from './shipping/quote-shipping'
import { applyTax, type LineRates } from './tax/apply-tax'
import { sumByRate, toTaxAtRate, type TaxAtRate } from './tax/tax-by-rate'
import { taxShipping } from './tax/tax-shipping'

export type Totals = Record<'subtotal' | 'discount' | 'shipping' | 'tax' | 'total', number>
export type Priced<T> = T & { discount: number; tax: number; total: number }

type RatedItem = Item & LineRates & { requiresShipping: boolean }

interface Terms {
  pricesIncludeTax: boolean
  coupon: CouponTerms | null
  shippingMethods: ShippingOffer[]
  /** Without a choice, or with one that is not on offer, the cheapest delivery is taken. */
  shippingMethodId: number | null
}

export interface Prices<T> {
  lines: Priced<T>[]
  /** At their price for these items, cheapest first. */
  shippingMethods: ShippingOffer[]
  shippingMethod: ShippingOffer | null
  shippingTax: number
  /** The coupon makes every method free. */
  shipsFree: boolean
  /** What the method would have cost without the coupon. It is no part of the discount. */
  shippingWaived: number
  /** The total, split by rate. */
  taxes: TaxAtRate[]
  totals: Totals
}

export function calculateSubtotal(items: Item[]): number {
  return sum(items.map((item) => item.unitPrice * item.quantity))
}

/** Discount, then shipping, then tax on each line and on shipping as one more for each rate. */
export function calculatePrices<T extends RatedItem>(items: T[], terms: Terms): Prices<T> {
  const discounts = discountItems(items, terms.coupon)
  const lines = items.map((item, index) => {
    const discount = discounts[index] ?? 0
    const amount = item.unitPrice * item.quantity - discount
    return { ...item, discount, ...applyTax(amount, item.taxRate, terms) }
  })
  const subtotal = calculateSubtotal(items)
  const discount = sum(discounts)

  const shipped = lines.filter((line) => line.requiresShipping)
  const quotes =
    shipped.length === 0 ? [] : quoteShipping(terms.shippingMethods, subtotal - discount)
  const chosen = quotes.find(({ id }) => id === terms.shippingMethodId) ?? quotes[0]
  const shipsFree = waivesShipping(shipped, terms.coupon)
  const charge = (quote: ShippingOffer): ShippingOffer =>
    shipsFree ? { ...quote, price: 0 } : quote
  const shippingMethod = chosen ? charge(chosen) : null
  const shipping = shippingMethod?.price ?? 0
  const taxedShipping = taxShipping(shipping, shipped, terms)

  const charges = [...lines, ...taxedShipping]
  const tax = sum(charges.map((charge) => charge.tax))
  const total = sum(charges.map((charge) => charge.total))
  return {
    lines,
    shippingMethods: quotes.map(charge),
    shippingMethod,
    shipsFree,
    shippingWaived: (chosen?.price ?? 0) - shipping,
    shippingTax: sum(taxedShipping.map((charge) => charge.tax)),
    taxes: sumByRate(charges.map(toTaxAtRate)),
    totals: { subtotal, discount, shipping, tax, total },
  }
}
