// Amounts and percentages as the staff type them. See ../fields.ts for the other kinds of field.
import * as z from 'zod'
import { say, type Wording } from '../language/phrase'
import type { ShopFormat } from '../shop-schema'
import { WHOLE } from './arithmetic'
import { MAX_AMOUNT, parseAmount } from './parse-amount'
import { toDecimal } from './to-decimal'

/** One per cent is 10⁴ parts per million. */
const PERCENT_DIGITS = 4
const PERCENTAGE = /^(?=[.,]?\d)(\d{0,3})(?:[.,](\d{0,4})0*)?\s*%?$/
const PERCENTAGE_MESSAGE = 'Enter a percentage from 0 to 100, with at most 4 decimals.'

const MINOR_UNITS_MESSAGE = 'Send a whole number of minor units, such as cents, from 0 to 10¹².'
const UNQUOTED_MESSAGE = 'Send a number of minor units, such as cents, without quotation marks.'

/** An amount as it arrives, before a currency says what it means. */
export function sentAmount(missing: Wording = say('Enter an amount.')): z.ZodType<number | string> {
  return z
    .union([z.number(), z.string().trim()], missing)
    .refine((sent) => sent !== '', missing)
    .describe('A whole number of minor units, such as cents. Or text with its decimals: `12.50`')
}

/**
 * `12.50`, `12,50` or `$1,250.00`, to minor units. A JSON number is in minor units already.
 * Use it inside `withShopSchema`.
 */
export function amount(shop: ShopFormat, missing?: Wording): z.ZodType<number> {
  return sentAmount(missing).transform((sent, { addIssue }) => {
    if (typeof sent === 'number') {
      if (Number.isInteger(sent) && sent >= 0 && sent <= MAX_AMOUNT) return sent
      addIssue(MINOR_UNITS_MESSAGE)
      return z.NEVER
    }
    // From a program, `"500"` may mean 5.00 as well as 500.00.
    if (shop.isSentByProgram && shop.currencyDigits > 0 && /^\d+$/.test(sent)) {
      addIssue(UNQUOTED_MESSAGE)
      return z.NEVER
    }
    const parsed = parseAmount(sent, shop.currencyDigits)
    if (parsed.ok && !isForeignSign(parsed.currencySign, shop)) return parsed.amount
    const message = parsed.ok
      ? say('Enter the amount in {currency}.', { currency: shop.currency })
      : parsed.message
    addIssue({ code: 'custom', ...message.error() })
    return z.NEVER
  })
}

/** A code or symbol that cannot mean the shop's currency. Words such as `kr` are let through. */
function isForeignSign(sign: string | undefined, { currency }: ShopFormat): boolean {
  if (!sign) return false
  if (/^[a-z]{3}$/i.test(sign)) return sign.toUpperCase() !== currency
  const symbol = /\p{Sc}/u.exec(sign)?.[0]
  const options = { style: 'currency', currency, currencyDisplay: 'narrowSymbol' } as const
  return !!symbol && !new Intl.NumberFormat('en', options).format(0).includes(symbol)
}

/** `19`, `8.875` or `7,7 %`, as text or as a number, to parts per million, exactly. */
export const percentage: z.ZodType<number> = z
  .union([z.number(), z.string()], PERCENTAGE_MESSAGE)
  .describe('Per cent, with at most 4 decimals')
  .transform((sent) => String(sent).trim())
  .refine((text) => text.length <= 20 && PERCENTAGE.test(text), PERCENTAGE_MESSAGE)
  .transform((text) => {
    const [, whole = '', fraction = ''] = PERCENTAGE.exec(text) ?? []
    return Number(whole + fraction.padEnd(PERCENT_DIGITS, '0'))
  })
  .pipe(z.number().max(WHOLE, PERCENTAGE_MESSAGE))

/** The way back, for a form: 88,750 parts per million is `8.875`. */
export function toPercentage(rate: number): string {
  return toDecimal(rate, PERCENT_DIGITS).replace(/\.?0+$/, '')
}
