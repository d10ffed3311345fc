// A browser posts a whole form, which the shop filled in. A program sends only what it means.
import type { Context } from '~/business/core/context'

export type Sent = Record<string, unknown>

export interface Prefill {
  /** The fields that a program may leave out. With `all`, those stay as they are stored. */
  optional: 'all' | string[]
  /** Fields that it turns into the form's own, each with a description. */
  alsoTakes?: Record<string, string>
  /** Gives the whole form. What it cannot make sense of, it leaves for the form to refuse. */
  fill: (sent: Sent, context: Context) => Sent | Promise<Sent>
}

export function isObject(value: unknown): value is Sent {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function mapRows(rows: unknown, change: (row: Sent) => Sent): unknown {
  if (!isObject(rows)) return rows
  const changed = Object.entries(rows).map(([key, row]) => [key, isObject(row) ? change(row) : row])
  return Object.fromEntries(changed)
}

/** For a new record: what its empty form shows. */
export function startWith(defaults: Sent): Prefill {
  return { optional: Object.keys(defaults), fill: (sent) => ({ ...defaults, ...sent }) }
}
