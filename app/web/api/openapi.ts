// The OpenAPI document, made from the table, its functions' own input schemas and the replies.
import * as z from 'zod'
import { version } from '../../../package.json'
import type { JsonSchema } from '../input-schemas'
import * as adminReplies from './admin/replies'
import { adminRoutes } from './admin/table'
import { describeWebhooks } from './admin/describe-webhooks'
import { describeBodies } from './describe-body'
import * as replies from './replies'
import { listParameters, type ApiRoute } from './route'
import { apiRoutes } from './table'

const routes = Object.entries({ ...apiRoutes, ...adminRoutes })

const names = z.registry<{ id: string }>()
for (const [id, schema] of Object.entries({ ...replies, ...adminReplies }))
  names.add(schema, { id })
// A reply that is written in its row is named after it.
for (const [id, { reply }] of routes) if (!names.has(reply)) names.add(reply, { id: `${id}Reply` })

const toAddress = (id: string): string => `#/components/schemas/${id}`
const asJson = (schema: JsonSchema) => ({ content: { 'application/json': { schema } } })

const refer = (schema: z.ZodType): JsonSchema => ({ $ref: toAddress(names.get(schema)?.id ?? '') })

function describeSchemas(): Record<string, JsonSchema> {
  const { schemas } = z.toJSONSchema(names, { io: 'input', uri: toAddress })
  return Object.fromEntries(
    Object.entries(schemas).map(([id, { $schema: _dialect, $id: _id, ...schema }]) => [id, schema]),
  )
}

/** `option[Size]=S` */
const AS_BRACKETS = { style: 'deepObject', explode: true }

function describeQuery({ properties = {}, required = [] }: JsonSchema) {
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: 'query',
    required: required.includes(name),
    ...(typeof schema === 'object' && schema.type === 'object' && AS_BRACKETS),
    schema,
  }))
}

function describeResponses({ reply }: ApiRoute) {
  const envelope: JsonSchema = {
    type: 'object',
    properties: {
      success: { type: 'boolean', const: true },
      data: refer(reply),
      errors: { type: 'array', items: {}, maxItems: 0 },
    },
    required: ['success', 'data', 'errors'],
  }
  const failure = asJson(refer(replies.Failure))
  return {
    200: { description: 'Done', ...asJson(envelope) },
    '4XX': { description: 'Refused: each error names its cause and its field', ...failure },
    '5XX': { description: 'The shop failed: the message has the request’s id', ...failure },
  }
}

const IDEMPOTENCY_KEY = {
  name: 'Idempotency-Key',
  in: 'header',
  required: false,
  description: 'A repeat with the same one, within a day, gets the first reply and does nothing',
  schema: { type: 'string', minLength: 1, maxLength: 255 },
}

function describeOperation(operationId: string, route: ApiRoute) {
  const inPath = listParameters(route)
  const shapes = describeBodies(route).map(({ schema }) => schema)
  const isForStaff = operationId in adminRoutes
  const hasBody = route.method === 'POST' && shapes.length > 0
  return {
    operationId,
    summary: route.summary,
    ...(isForStaff && { tags: ['Admin'], security: [{ key: [] }] }),
    parameters: [
      ...inPath.map(({ name }) => ({
        name,
        in: 'path',
        required: true,
        schema: { type: 'string' },
      })),
      ...(hasBody ? [] : shapes.flatMap(describeQuery)),
      ...(hasBody && isForStaff ? [IDEMPOTENCY_KEY] : []),
    ],
    ...(hasBody && { requestBody: { required: true, ...asJson({ oneOf: shapes }) } }),
    responses: describeResponses(route),
  }
}

function describePaths(): Record<string, object> {
  const paths: Record<string, object> = {}
  for (const [id, route] of routes) {
    const operation = { [route.method.toLowerCase()]: describeOperation(id, route) }
    paths[route.path] = { ...paths[route.path], ...operation }
  }
  return paths
}

export const openApiDocument = {
  openapi: '3.1.0',
  info: {
    title: 'Molecule Shop',
    version,
    description:
      'Browse, fill a cart and order: knowing a token is the permission to use it. Under /api/admin, run the shop with a key.',
  },
  servers: [{ url: '/' }],
  security: [],
  paths: describePaths(),
  webhooks: describeWebhooks(refer),
  components: {
    schemas: describeSchemas(),
    securitySchemes: { key: { type: 'http', scheme: 'bearer' } },
  },
}
