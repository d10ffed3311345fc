// A form sends back every field, typed in or not. Each row therefore carries a fingerprint of each
// value that it showed, so that a field nobody touched cannot undo what was saved meanwhile.
import type { Variant } from '~/business/core/database'
import { MINUTE } from '~/business/core/time'
import { hashToken } from '~/business/core/tokens'

/** A form shows no seconds. */
function takeFingerprint(field: string, value: unknown): string {
  const shown = value instanceof Date ? Math.floor(value.getTime() / MINUTE) : value
  return hashToken(JSON.stringify([field, shown])).slice(0, 8)
}

/** Its `position` is the one in the form, from 1. */
export function writeShown(variant: Variant): string {
  return Object.entries(variant)
    .map(([field, value]) => takeFingerprint(field, value))
    .join(' ')
}

export function wasShown(shown: string, field: string, value: unknown): boolean {
  return shown.split(' ').includes(takeFingerprint(field, value))
}

/** What was typed, but with the stored value wherever that is only what the form showed. */
export function keepUntouchedFields(typed: Variant, stored: Variant, shown: string): Variant {
  const edits = Object.entries(typed).filter(([field, value]) => !wasShown(shown, field, value))
  return { ...stored, ...Object.fromEntries(edits) }
}
