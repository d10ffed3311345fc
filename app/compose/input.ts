import qs from 'qs'

export const INPUT_LIMITS = { fields: 1000, depth: 5, arrayIndex: 999 } as const

/** A form or query string is over one of `INPUT_LIMITS`. */
export class InputLimitError extends Error {
  override readonly name = 'InputLimitError'
}

export type InputValue<Leaf> = Leaf | InputValue<Leaf>[] | Input<Leaf>
export interface Input<Leaf = string> {
  [key: string]: InputValue<Leaf> | undefined
}

const OPTIONS = {
  depth: INPUT_LIMITS.depth,
  strictDepth: true,
  arrayLimit: INPUT_LIMITS.arrayIndex + 1,
  parameterLimit: INPUT_LIMITS.fields,
  throwOnLimitExceeded: true,
  plainObjects: true,
}

/** Nests fields by their bracketed names: `lines[0][sku]`. */
function nestFields<Leaf>(fields: Iterable<[string, Leaf]>): Input<Leaf> {
  // qs sees each value's position in place of the value, so files come through whole.
  const values: Leaf[] = []
  const positions = new URLSearchParams()
  for (const [name, value] of fields) {
    if (values.length === INPUT_LIMITS.fields) {
      throw new InputLimitError(`There are more than ${INPUT_LIMITS.fields} fields`)
    }
    positions.append(name, String(values.push(value) - 1))
  }

  const restore = (node: any): any => {
    if (typeof node !== 'object') return values[node]
    if (Array.isArray(node)) return node.map(restore)
    return Object.fromEntries(Object.entries(node).map(([key, child]) => [key, restore(child)]))
  }
  return values.length === 0 ? {} : restore(parseNames(positions))
}

function parseNames(positions: URLSearchParams): unknown {
  try {
    return qs.parse(positions.toString(), OPTIONS)
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause
    const message = /depth/i.test(cause.message)
      ? `A field is nested more than ${INPUT_LIMITS.depth} levels deep`
      : `A list index is above ${INPUT_LIMITS.arrayIndex}`
    throw new InputLimitError(message, { cause })
  }
}

export function inputFromSearch(search: Iterable<[string, string]>): Input {
  return nestFields(search)
}

export function inputFromUrl(request: { url: string }): Input {
  return nestFields(new URL(request.url).searchParams)
}

export function inputFromFormData(form: Iterable<[string, string | File]>): Input<string | File> {
  return nestFields(form)
}

/** Reads a copy of the request, so its body can still be read afterwards. */
export async function inputFromForm(request: Request): Promise<Input<string | File>> {
  return nestFields(await request.clone().formData())
}
