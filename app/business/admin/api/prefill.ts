// A browser posts a whole form, which the shop filled in. A program sends only what it means.
import type { Context } from '~/business/core/context'
import { InputError } from '~/compose/with-context'

export type Sent = Record<string, unknown>

export interface Prefill {
  /** The fields that a program may leave out. With `all`, those stay as they are stored. */
  optional: 'all' | string[]
  /** Fields that it turns into the form's own, each with a description. */
  alsoTakes?: Record<string, string>
  /** The same for each row, where a field holds rows by their names. */
  rowsAlsoTake?: Record<string, string>
  /** Gives the whole form. What it cannot make sense of, it leaves for the form to refuse. */
  fill: (sent: Sent, context: Context) => Sent | Promise<Sent>
}

export function isObject(value: unknown): value is Sent {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Rows under a name become rows under its key, over what is stored. A form would drop the others. */
export function keyRows(
  sent: Sent,
  field: string,
  stored: { name: string; key: string; row?: Sent }[],
  change = (row: Sent): Sent => row,
): Sent {
  const rows = sent[field]
  if (!isObject(rows)) return sent
  const keyed = Object.entries(rows).map(([name, row]) => {
    const found = stored.find((each) => each.name === name || each.key === name)
    if (!found) throw new InputError(`This is not among the product’s ${field}.`, [field, name])
    return [found.key, isObject(row) ? change({ ...found.row, ...row }) : row]
  })
  return { ...sent, [field]: Object.fromEntries(keyed) }
}

/** For a new record: what its empty form shows. */
export function startWith(defaults: Sent): Prefill {
  return { optional: Object.keys(defaults), fill: (sent) => ({ ...defaults, ...sent }) }
}
