// What a route accepts, as JSON Schema: the function's own rules, less what the route supplies.
import { isObject } from '~/business/admin/api/prefill'
import { describe } from '~/compose'
import { describeInput, type JsonSchema } from '../input-schemas'
import { listParameters, type ApiRoute } from './route'

export interface Body {
  intent: string | undefined
  schema: JsonSchema
}

const JOINS = ['allOf', 'oneOf', 'anyOf'] as const

/** A form with several shapes is a union, and what is changed here is changed in each of them. */
function mapShapes(schema: JsonSchema, change: (shape: JsonSchema) => JsonSchema): JsonSchema {
  const join = JOINS.find((name) => schema[name])
  if (!join) return change(schema)
  // Parts that are told apart by a field that may now be left out no longer exclude each other.
  const { [join]: parts = [], ...rest } = schema
  return {
    ...rest,
    [join === 'allOf' ? join : 'anyOf']: parts.map((part) => mapShapes(part, change)),
  }
}

function dropFields(shape: JsonSchema, names: string[]): JsonSchema {
  const fields = Object.entries(shape.properties ?? {}).filter(([name]) => !names.includes(name))
  return excuseFields({ ...shape, properties: Object.fromEntries(fields) }, names)
}

function excuseFields(shape: JsonSchema, names: string[]): JsonSchema {
  return { ...shape, required: (shape.required ?? []).filter((name) => !names.includes(name)) }
}

/** At any depth. A field that is left out stays as it is stored, so it has no default either. */
function excuseAll(schema: JsonSchema): JsonSchema {
  const keep = (key: string, value: unknown): unknown =>
    key === 'default' || (key === 'required' && Array.isArray(value)) ? undefined : value
  return JSON.parse(JSON.stringify(schema, keep)) as JsonSchema
}

function describeFields(fields: Record<string, string> = {}): Record<string, JsonSchema> {
  return Object.fromEntries(
    Object.entries(fields).map(([name, description]) => [name, { description }]),
  )
}

function extendRows(field: JsonSchema | boolean, more: Record<string, JsonSchema>) {
  if (typeof field !== 'object' || typeof field.additionalProperties !== 'object') return field
  const row = field.additionalProperties
  if (!row.properties) return field
  return { ...field, additionalProperties: { ...row, properties: { ...row.properties, ...more } } }
}

/** One for each intent, with the field that selects it, and without those that the path fills. */
export function describeBodies(route: ApiRoute): Body[] {
  const fromPath = listParameters(route).map(({ field }) => field)
  return describeInput(describe(route.form ?? route.run)).map(({ cases, schema: whole }) => {
    const { optional = [], alsoTakes, rowsAlsoTake } = route.prefill?.[cases.intent ?? ''] ?? {}
    const schema = mapShapes(whole, (shape) => {
      const sent = dropFields(shape, fromPath)
      return optional === 'all' ? excuseAll(sent) : excuseFields(sent, optional)
    })
    const tags = Object.entries(cases).map(([name, value]) => [
      name,
      { type: 'string', const: value },
    ])
    const fields = Object.entries(schema.properties ?? {}).map(([name, field]) => [
      name,
      extendRows(field, describeFields(rowsAlsoTake)),
    ])
    const properties = {
      ...Object.fromEntries(tags),
      ...Object.fromEntries(fields),
      ...describeFields(alsoTakes),
    }
    const required = [...Object.keys(cases), ...(schema.required ?? [])]
    return { intent: cases.intent, schema: { type: 'object', ...schema, properties, required } }
  })
}

/** The schema itself, and each shape that it is a union of. */
export function listShapes(schema: unknown): JsonSchema[] {
  if (!isObject(schema)) return []
  return [schema, ...JOINS.flatMap((join) => schema[join] ?? []).flatMap(listShapes)]
}
