import { INPUT_LIMITS } from '~/compose'
import { TooLarge, UnreadableBody } from '../statuses'

const utf8 = new TextDecoder('utf-8', { fatal: true })

/** The fields of a JSON object, within the limits that a form has. */
export function readJson(body: Uint8Array): object {
  const value = parse(body)
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new UnreadableBody('The body must be a JSON object.')
  if (countFields(value, 0) > INPUT_LIMITS.fields)
    throw new TooLarge(`There are more than ${INPUT_LIMITS.fields} fields.`)
  return value
}

function parse(body: Uint8Array): unknown {
  if (body.length === 0) throw new UnreadableBody('The body is empty. Send a JSON object.')
  try {
    return JSON.parse(utf8.decode(body))
  } catch {
    throw new UnreadableBody('The body is not valid JSON in UTF-8.')
  }
}

function countFields(value: unknown, depth: number): number {
  if (typeof value !== 'object' || value === null) return 1
  if (depth > INPUT_LIMITS.depth)
    throw new TooLarge(`A field is nested more than ${INPUT_LIMITS.depth} levels deep.`)
  const counts = Object.values(value).map((child) => countFields(child, depth + 1))
  return counts.reduce((total, count) => total + count, 0) || 1
}
