import { getCurrencyDigits } from './currency'
import { toDecimal } from './to-decimal'

// Making a formatter costs a hundred times more than using one.
const formatters = new Map<string, Intl.NumberFormat>()

/** An amount for a message or a mail. */
export function formatMoney(
  amount: number,
  { currency, locale }: { currency: string; locale: string },
): string {
  const digits = getCurrencyDigits(currency)
  const key = `${locale} ${currency}`
  const formatter =
    formatters.get(key) ??
    new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    })
  formatters.set(key, formatter)
  return formatter.format(toDecimal(amount, digits) as `${number}`)
}
