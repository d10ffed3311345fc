import { say, type Phrase } from '../language/phrase'
import { shorten } from '../text/shorten'

export const MAX_AMOUNT = 1e12

export type DecimalMark = '.' | ','

type Problem = 'invalid' | 'negative' | 'ambiguous' | 'too-precise' | 'too-large'

export type ParsedAmount =
  | { ok: true; amount: number; currencySign: string | undefined }
  | { ok: false; problem: Problem; message: Phrase }

const MAX_LENGTH = 40
const CURRENCY_CODES = new Set(Intl.supportedValuesOf('currency'))
// Not ¢, which would change what the number means.
const CURRENCY_SIGN =
  /^(?:[a-z]{0,3}(?!¢)\p{Sc}|kr|zł|kč|ft|lei|fr|rs|rp|rm|r|tl|s\/|đ|р|руб|грн|лв|円|元|원)\.?$/iu
const NUMBER_AND_SIGN = /^([^\d.,]*|\p{L}+\.\s*)([.,]?\d(?:[\d.,' ]*\d)?(?:e[+-]?\d+)?)(\D*)$/iu
const GROUPED = /^[1-9]\d{0,2}(?:([.,' ])(?:\d{2,3}\1)*\d{3})$/
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/

/**
 * Reads an amount as people type it (`12.5`, `1.299,00 €`, `$1,299`) into minor units.
 * `1,800` reads two ways, so it is refused unless `decimalMark` or the currency settles it.
 */
export function parseAmount(text: string, digits: number, decimalMark?: DecimalMark): ParsedAmount {
  const refuse = (problem: Problem, message: Phrase): ParsedAmount => ({
    ok: false,
    problem,
    message,
  })
  const values = () => ({
    text: shorten(text.trim(), MAX_LENGTH),
    digits,
    example: showExample(digits),
  })
  const invalid = () =>
    refuse('invalid', say('“{text}” is not an amount. Write it like {example}.', values()))

  if (/^[^\d]{0,5}[-−]\D{0,5}\d/.test(text.trim()))
    return refuse('negative', say('“{text}” is below zero.', values()))
  const typed = splitSign(text)
  if (!typed) return invalid()

  const [number = '', exponent = '0'] = typed.number.split(/e/i)
  const mark =
    EITHER_WAY.test(number) && number === typed.number
      ? (decimalMark ?? inferFromCurrency(number, digits))
      : findLastMark(number)
  if (mark === undefined) {
    const [whole, fraction = ''] = number.split(/[.,]/)
    const small = `${whole}.${fraction}`.replace(/\.?0+$/, '')
    return refuse(
      'ambiguous',
      say(
        '“{text}” could mean {large} or {small}. Write it without a thousands separator and with at most {digits} decimals, like {example}.',
        { ...values(), large: whole + fraction, small },
      ),
    )
  }

  const [whole = '', fraction = ''] = mark === null ? [number] : number.split(mark)
  if (!/^\d*$/.test(fraction) || !(/^\d*$/.test(whole) || GROUPED.test(whole))) return invalid()

  // Moving the point in the text keeps floating-point error out.
  const figures = whole.replace(/\D/g, '') + fraction
  const shift = digits + Number(exponent) - fraction.length
  if (shift < 0 && /[1-9]/.test(figures.slice(shift))) {
    return refuse(
      'too-precise',
      digits === 0
        ? say('“{text}” must be a whole number.', values())
        : say('“{text}” has more than {digits} decimals.', values()),
    )
  }
  const amount = Number(`${figures}e${shift}`)
  if (!(amount <= MAX_AMOUNT)) return refuse('too-large', say('“{text}” is too large.', values()))
  return { ok: true, amount, currencySign: typed.sign || undefined }
}

/** The decimal mark that this amount proves its writer uses, if it proves one. */
export function findDecimalMark(text: string): DecimalMark | undefined {
  const number = splitSign(text)?.number
  return number && !EITHER_WAY.test(number) ? (findLastMark(number) ?? undefined) : undefined
}

function splitSign(text: string) {
  if (text.trim().length > 2 * MAX_LENGTH) return undefined
  const plain = text
    .normalize('NFKC')
    .trim()
    .replace(/’/g, "'")
    .replace(/(?<=\d)[.,][-–]/, '')
  const parts = plain.length <= MAX_LENGTH && NUMBER_AND_SIGN.exec(plain)
  if (!parts) return undefined
  const [, before = '', number = '', after = ''] = parts
  const signs = [before.trim(), after.trim()].filter(Boolean)
  const isSign = (sign: string) =>
    CURRENCY_SIGN.test(sign) || CURRENCY_CODES.has(sign.toUpperCase())
  return signs.every(isSign) ? { number, sign: signs[0] } : undefined
}

/** The last mark is the decimal one, unless it repeats; null where there are no decimals. */
function findLastMark(number: string): DecimalMark | null {
  const mark = number.lastIndexOf(',') > number.lastIndexOf('.') ? ',' : '.'
  return number.split(mark).length === 2 ? mark : null
}

/** Yen have no decimals, so `1,500` is grouped; dinars have three, so `1.500` is not. */
function inferFromCurrency(number: string, digits: number) {
  if (digits === 0) return null
  return digits === 3 && number.includes('.') ? '.' : undefined
}

function showExample(digits: number) {
  return digits === 0 ? '1250' : `12.${'5'.padEnd(digits, '0')}`
}
