import type { Shop } from './shop-context'

export type Currency = Pick<Shop, 'currency' | 'currencyDigits'>

// Making a formatter costs a hundred times more than using one.
const formatters = new Map<string, Intl.NumberFormat>()

/** Moves the decimal point in the text, so no floating-point number is involved: 899 is `8.99`. */
export function toDecimal(amount: number, digits: number): `${number}` {
  const text = String(Math.abs(amount)).padStart(digits + 1, '0')
  const decimal = digits === 0 ? text : `${text.slice(0, -digits)}.${text.slice(-digits)}`
  return `${amount < 0 ? '-' : ''}${decimal}` as `${number}`
}

export function formatMoney(amount: number, shop: Omit<Shop, 'name'>): string {
  const { locale, currency, currencyDigits } = shop
  const key = `${locale} ${currency} ${currencyDigits}`
  let formatter = formatters.get(key)
  if (!formatter) {
    // A browser that lacks the locale would otherwise use its own, perhaps with other digits.
    formatter = new Intl.NumberFormat([locale, 'en'], {
      style: 'currency',
      currency,
      minimumFractionDigits: currencyDigits,
      maximumFractionDigits: currencyDigits,
    })
    formatters.set(key, formatter)
  }
  // Versions of ICU disagree on which space to use.
  return formatter.format(toDecimal(amount, currencyDigits)).replace(/\s/g, '\u00a0')
}
