import * as z from 'zod'
import { findInputSchemas, type StepNode } from '~/compose'

export type JsonSchema = z.core.JSONSchema.JSONSchema

export interface InputShape {
  /** The fields that select it: `{ intent: 'add' }`. Empty if it always applies. */
  cases: Record<string, string>
  schema: JsonSchema
}

/** What a composition accepts, as JSON Schema: one shape for each case of a `match`. */
export function describeInput(tree: StepNode): InputShape[] {
  return findInputSchemas(tree).map(({ schema, cases }) => ({
    cases,
    schema: schema instanceof z.ZodType ? toJsonSchema(schema) : { type: 'object' },
  }))
}

function toJsonSchema(schema: z.ZodType): JsonSchema {
  const { $schema: _dialect, ...described } = z.toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    // zod calls a field with a fallback required, and one that is preprocessed optional. Ask it.
    override({ zodSchema, jsonSchema }) {
      // `ifSent` puts a field behind `unknown`. Left out, it stays as stored, so it has no default.
      if (zodSchema instanceof z.ZodPipe && zodSchema.in instanceof z.ZodUnknown) {
        const { default: _default, ...field } = toJsonSchema(zodSchema.out as z.ZodType)
        Object.assign(jsonSchema, field)
      }
      if (!(zodSchema instanceof z.ZodObject)) return
      const fields = Object.entries(zodSchema.shape)
      const required = fields.filter(([, field]) => !z.safeParse(field, undefined).success)
      jsonSchema.required = required.map(([name]) => name)
    },
  })
  return described
}
