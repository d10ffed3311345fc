// A form drops a field that it does not have. From a program that is a mistake, and can be a dear
// one: `ship` with `line` for `lines` would ship the whole order.
import * as z from 'zod'
import { isObject } from '~/business/admin/api/prefill'
import { InputError } from '~/compose'
import type { JsonSchema } from '../../input-schemas'
import { describeBodies, listShapes, type Body } from '../describe-body'
import type { Endpoint } from '../endpoints'
import type { Fields } from '../route'

const bodies = new WeakMap<Endpoint, Body[]>()

function findSchema(endpoint: Endpoint, sent: Fields): JsonSchema | undefined {
  const described = bodies.get(endpoint) ?? describeBodies(endpoint)
  bodies.set(endpoint, described)
  return described.find(({ intent }) => intent === sent.intent)?.schema
}

/** A program may read a record, change a field, and send all of it back. */
function listEchoedFields({ reply }: Endpoint, sent: Fields): string[] {
  const isEcho = sent.intent === 'update' && 'updatedAt' in sent
  return isEcho && reply instanceof z.ZodObject ? Object.keys(reply.shape) : []
}

/** At any depth. Where no schema lists an object's fields, any will do. */
function findStrays(sent: unknown, schemas: unknown[], path: (string | number)[]): InputError[] {
  const shapes = schemas.flatMap(listShapes)
  if (shapes.length === 0) return []
  if (Array.isArray(sent)) {
    const items = shapes.map((shape) => shape.items)
    return sent.flatMap((item, index) => findStrays(item, items, [...path, index]))
  }
  if (!isObject(sent)) return []
  const isListed = shapes.some(({ properties }) => properties)
  const taken = new Set(shapes.flatMap(({ properties = {} }) => Object.keys(properties)))
  const message = `There is no such field here. There are: ${[...taken].join(', ') || 'none'}.`
  return Object.entries(sent).flatMap(([name, value]) => {
    if (isListed && !taken.has(name)) return new InputError(message, [...path, name])
    const inner = shapes.map((shape) => shape.properties?.[name] ?? shape.additionalProperties)
    return findStrays(value, inner, [...path, name])
  })
}

export function refuseUnknownFields(endpoint: Endpoint, sent: Fields): InputError[] {
  const excused = [...endpoint.fields, ...listEchoedFields(endpoint, sent)]
  return findStrays(sent, [findSchema(endpoint, sent)], []).filter(
    ({ path: [name = ''] }) => !excused.includes(name),
  )
}
