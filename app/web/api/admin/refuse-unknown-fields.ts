// A form drops a field that it does not have. From a program that is a mistake, and can be a dear
// one: `ship` with `line` for `lines` would ship the whole order.
import * as z from 'zod'
import { InputError } from '~/compose'
import { describeBodies, listFieldNames } from '../describe-body'
import type { Endpoint } from '../endpoints'
import type { Fields } from '../route'

const takenFields = new WeakMap<Endpoint, Map<unknown, string[]>>()

function listTakenFields(endpoint: Endpoint): Map<unknown, string[]> {
  const taken =
    takenFields.get(endpoint) ??
    new Map(describeBodies(endpoint).map(({ intent, schema }) => [intent, listFieldNames(schema)]))
  takenFields.set(endpoint, taken)
  return taken
}

/** A program may read a record, change a field, and send all of it back. */
function listEchoedFields({ reply }: Endpoint, sent: Fields): string[] {
  const isEcho = sent.intent === 'update' && 'updatedAt' in sent
  return isEcho && reply instanceof z.ZodObject ? Object.keys(reply.shape) : []
}

export function refuseUnknownFields(endpoint: Endpoint, sent: Fields): InputError[] {
  const taken = listTakenFields(endpoint).get(sent.intent)
  if (!taken) return []
  const known = [...taken, ...endpoint.fields, ...listEchoedFields(endpoint, sent)]
  const message = `There is no such field here. There are: ${taken.join(', ') || 'none'}.`
  const unknown = Object.keys(sent).filter((name) => !known.includes(name))
  return unknown.map((name) => new InputError(message, [name]))
}
