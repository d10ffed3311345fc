import type { JsonSchema } from '../input-schemas'

export interface Field {
  /** As a form writes it: `address[city]`. */
  name: string
  required: boolean
  rule: string
}

const isSchema = (value: unknown): value is JsonSchema =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** An object's schema as the rows of a table. */
export function listFields({ properties = {}, required = [] }: JsonSchema, parent = ''): Field[] {
  return Object.entries(properties).flatMap(([key, schema]) => {
    if (!isSchema(schema)) return []
    const name = parent ? `${parent}[${key}]` : key
    if (schema.properties) return listFields(schema, name)
    const field = { name, required: required.includes(key), rule: explainRule(schema) }
    return isSchema(schema.items) ? [field, ...listFields(schema.items, `${name}[]`)] : field
  })
}

function explainRule(schema: JsonSchema): string {
  const { type = 'anything', anyOf, minimum, maximum, maxLength, default: fallback } = schema
  const choices = schema.enum ?? ('const' in schema ? [schema.const] : undefined)
  const kinds =
    choices?.map((choice) => JSON.stringify(choice)) ?? anyOf?.map(explainRule) ?? [type].flat()
  return [
    kinds.join(' or '),
    minimum !== undefined && `from ${minimum.toLocaleString('en')}`,
    maximum !== undefined && `up to ${maximum.toLocaleString('en')}`,
    maxLength !== undefined && `up to ${maxLength.toLocaleString('en')} characters`,
    fallback && `${JSON.stringify(fallback)} by default`,
  ]
    .filter(Boolean)
    .join(', ')
}
