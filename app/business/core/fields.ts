// The kinds of field that input schemas are made of. Forms send text and JSON sends numbers and
// booleans, so each takes both. Messages are written to stand beside the field.
import * as z from 'zod'
import { say, type Wording } from './language/phrase'

const MAX_ID = 2 ** 31 - 1

// PostgreSQL cannot store a NUL or half a surrogate pair, and no one means to type the others.
const UNPRINTABLE = /[\p{Cc}\p{Cs}]/u
const isPrintable = (value: string): boolean => !UNPRINTABLE.test(value)
const UNPRINTABLE_MESSAGE = say('Remove the control characters from this text.')

/** The message of a check after which the field's other checks have nothing to add. */
export function stopWith(message: Wording) {
  return { error: typeof message === 'string' ? message : message.error, abort: true }
}

function string(max: number, missing: Wording): z.ZodString {
  return z.string(missing).trim().max(max, say('Use at most {max} characters.', { max }))
}

/** One line of text, which must be there. */
export function requiredText(max: number, missing: Wording): z.ZodString {
  return string(max, missing).min(1, missing).refine(isPrintable, UNPRINTABLE_MESSAGE)
}

/** One line of text, empty if left out or null. */
export function optionalText(max: number): z.ZodType<string> {
  const text = string(max, say('Enter text.')).refine(isPrintable, UNPRINTABLE_MESSAGE)
  return text.nullish().transform((value) => value ?? '')
}

/** Text that may have several lines, empty if left out or null. */
export function longText(max: number): z.ZodType<string> {
  return string(max, say('Enter text.'))
    .overwrite((value) => value.replace(/\r\n?/g, '\n'))
    .refine((value) => isPrintable(value.replace(/[\n\t]/g, '')), UNPRINTABLE_MESSAGE)
    .nullish()
    .transform((value) => value ?? '')
}

/** Undefined if it is left out, so that a form without the field does not empty it. */
export function textIfSent(text: z.ZodType<string>): z.ZodOptional<z.ZodType<string>> {
  const sent: z.ZodType<unknown> = z.string(say('Enter text.')).nullable()
  return sent.pipe(text).optional()
}

/** Digits only: `1e3`, `0x10` and an empty field are not numbers. */
export function wholeNumber(
  min: number,
  max: number,
  message: Wording = say('Enter a whole number from {min} to {max, number}.', { min, max }),
): z.ZodType<number> {
  return z.preprocess(
    (value) => (typeof value === 'string' && /^\s*-?\d+\s*$/.test(value) ? Number(value) : value),
    z.int(stopWith(message)).min(min, message).max(max, message),
  )
}

export function id(message: Wording = say('Choose one from the list.')): z.ZodType<number> {
  return wholeNumber(1, MAX_ID, message)
}

/** Null for a field that was left empty or left out. */
export function blankOr<T>(schema: z.ZodType<T>): z.ZodType<T | null> {
  const toNull = (value: unknown): unknown =>
    typeof value === 'string' && !value.trim() ? null : value
  return z.preprocess(toNull, schema.nullable()).default(null)
}

/** A browser leaves out a box that is not ticked. */
export const checkbox = z
  .preprocess(
    (value) => (typeof value === 'string' ? !['', 'false', 'off', '0'].includes(value) : value),
    z.boolean(),
  )
  .default(false)

const EMAIL_MESSAGE = say('Enter an email address such as name@example.com.')

// Before the @: nothing that would make it two emails in a header, and dots only between words.
const MAILBOX = /^[^\s\p{C}@<>()[\],;:\\".]+(\.[^\s\p{C}@<>()[\],;:\\".]+)*$/u
const DOMAIN = /^((?!-)[\p{L}\p{M}\p{N}-]+(?<!-)\.)+(?!-|\d+$)[\p{L}\p{M}\p{N}-]{2,}(?<!-)$/u

function isEmail(value: string): boolean {
  const [mailbox = '', domain = '', ...rest] = value.split('@')
  return rest.length === 0 && MAILBOX.test(mailbox) && DOMAIN.test(domain)
}

/** In any script. */
export const email = z
  .string(EMAIL_MESSAGE)
  .trim()
  .toLowerCase()
  .max(254, stopWith(EMAIL_MESSAGE))
  .refine(isEmail, EMAIL_MESSAGE)

/** A slug, code or token to look up. Text that could not have been stored simply finds nothing. */
export const lookupKey = z
  .string(say('This is missing.'))
  .overwrite((value) => (value.length <= 500 && isPrintable(value) ? value : '\uFFFD'))

/** The id in a URL. One that makes no sense simply finds nothing. */
export const lookupId = id().catch(0)

/** What was typed in a search box. */
export const searchQuery = z
  .string()
  .trim()
  .overwrite((text) => text.slice(0, 200))
  .catch('')
