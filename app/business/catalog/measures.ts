// Prices per kilogram, litre or metre. A quantity is stored as text in one spelling: `0.75 l`.
import { scale } from '~/business/core/money/arithmetic'
import type { Settings } from '~/business/core/settings/read-settings'

/** Units that convert into each other, each with its size. The first is the one that prices are per. */
const FAMILIES: Record<string, number>[] = [
  { kg: 1_000_000, g: 1000, mg: 1 },
  { l: 1000, cl: 10, ml: 1 },
  { m: 1000, cm: 10, mm: 1 },
  { m2: 1 },
  { m3: 1000, l: 1 },
  { item: 1 },
  // Shopify has these too.
  { lb: 16, oz: 1 },
  { gal: 128, qt: 32, pt: 16, floz: 1 },
  { ft: 12, yd: 36, in: 1 },
  { ft2: 1 },
]

export type Quantities = { netQuantity: string; baseQuantity: string }
export type Quantity = { value: number; unit: string }

/** `price` is what `base` of it costs. */
export type Measure = { net: Quantity; base: Quantity; price: number }

const listFamilies = (...units: string[]) =>
  FAMILIES.filter((family) => units.every((unit) => Object.hasOwn(family, unit)))

const findUsualUnit = (unit: string): string => Object.keys(listFamilies(unit)[0] ?? {})[0] ?? ''

/** Null for what is no quantity, and for `1.500 g`, which means two things. `1.500 kg` does not. */
export function parseQuantity(text: string): Quantity | null {
  const tidy = text.normalize('NFKC').toLowerCase().trim()
  const [, digits = '', unit = ''] = /^(\d{1,6}(?:[.,]\d{1,3})?)\s*([a-z]+\d?)$/.exec(tidy) ?? []
  const value = Number(digits.replace(',', '.'))
  const usualUnit = findUsualUnit(unit)
  const isAmbiguous = unit !== usualUnit && value >= 1 && /[.,]\d{3}$/.test(digits)
  return value > 0 && usualUnit && !isAmbiguous ? { value, unit } : null
}

export const writeQuantity = ({ value, unit }: Quantity): string => `${value} ${unit}`

/** Null without a net quantity, or with a base of another kind, such as grams for litres. */
export function priceByMeasure(quantities: Quantities, price: number): Measure | null {
  const net = parseQuantity(quantities.netQuantity)
  if (!net) return null
  const base = parseQuantity(quantities.baseQuantity) ?? { value: 1, unit: findUsualUnit(net.unit) }
  const [family] = listFamilies(net.unit, base.unit)
  if (!family) return null
  const toSize = ({ value, unit }: Quantity): number =>
    Math.round(value * 1000) * (family[unit] ?? 1)
  return { net, base, price: scale(price, toSize(base), toSize(net)) }
}

export function hasMismatchedBase(quantities: Quantities): boolean {
  return quantities.netQuantity !== '' && priceByMeasure(quantities, 0) === null
}

/** As shoppers get it. */
export function presentMeasure(quantities: Quantities, price: number, shop: Settings) {
  return shop.lawFeatures.includes('measurePrices') ? priceByMeasure(quantities, price) : null
}
