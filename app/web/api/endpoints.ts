// Finds a request's row in a table, runs its function, and puts the result in the envelope.
import type { Context } from '~/business/core/context'
import { NotFound } from '~/business/core/errors'
import { describe, findInputSchemas, inputFromSearch } from '~/compose'
import { MAX_BODY_BYTES } from '../input'
import { MethodNotAllowed, toRefusal, UnreadableBody } from '../statuses'
import type { Visit } from '../visit'
import { readJson } from './read-json'
import { listParameters, type ApiRoute, type Fields } from './route'

export interface ApiRequest extends Pick<
  Visit,
  'id' | 'report' | 'askToWait' | 'getTranslator' | 'getContext'
> {
  method: string
  /** The path and the query, as they were sent. */
  url: string
  idempotencyKey?: string
  readBody: (maxBytes: number) => Promise<Uint8Array>
}

export interface ApiReply {
  status: number
  body: unknown
  headers?: Record<string, string>
}

export const DOCUMENT_PATH = '/api/openapi.json'

export type Endpoint = ApiRoute & { pattern: RegExp; fields: string[]; readsInput: boolean }

export function toEndpoints(table: Record<string, ApiRoute>): Endpoint[] {
  return Object.values(table).map((route) => ({
    ...route,
    pattern: new RegExp(`^${route.path.replace(/\{\w+\}/g, '([^/]+)')}/?$`),
    fields: listParameters(route).map(({ field }) => field),
    readsInput: findInputSchemas(describe(route.form ?? route.run)).length > 0,
  }))
}

export const getPath = ({ url }: ApiRequest): string => url.split('?', 1)[0] ?? ''
export const getMethod = ({ method }: ApiRequest): string => (method === 'HEAD' ? 'GET' : method)

export async function answerFrom(
  endpoints: Endpoint[],
  request: ApiRequest,
  answer: (endpoint: Endpoint, input: Fields) => Promise<ApiReply>,
): Promise<ApiReply> {
  const atPath = endpoints.filter(({ pattern }) => pattern.test(getPath(request)))
  const endpoint = atPath.find(({ method }) => method === getMethod(request))
  if (endpoint) return answer(endpoint, await readInput(endpoint, request))
  if (atPath.length === 0) throw new NotFound(`There is no such route. See ${DOCUMENT_PATH}.`)
  return refuseMethod(
    atPath.map(({ method }) => method),
    request,
  )
}

export async function runEndpoint(
  { run }: Endpoint,
  input: Fields,
  context: Context,
  request: ApiRequest,
): Promise<ApiReply> {
  const result = await run(input, context)
  return result.success ? { status: 200, body: result } : refuse(result.errors, request)
}

/** The path's parameters come last, so that no field can stand in for them. */
async function readInput(endpoint: Endpoint, request: ApiRequest): Promise<Fields> {
  const path = getPath(request)
  const parameters = readParameters(endpoint, path)
  if (endpoint.method === 'GET')
    return {
      ...inputFromSearch(new URLSearchParams(request.url.slice(path.length))),
      ...parameters,
    }
  const body = await request.readBody(endpoint.maxBytes ?? MAX_BODY_BYTES)
  return body.length > 0 || endpoint.readsInput ? { ...readJson(body), ...parameters } : parameters
}

function readParameters({ pattern, fields }: Endpoint, path: string): Record<string, string> {
  const [, ...values] = pattern.exec(path) ?? []
  try {
    return Object.fromEntries(values.map((value, at) => [fields[at], decodeURIComponent(value)]))
  } catch {
    throw new UnreadableBody('The address has a malformed percent-encoding.')
  }
}

export function refuseMethod(methods: string[], request: ApiRequest): ApiReply {
  const allow = methods.flatMap((name) => (name === 'GET' ? ['GET', 'HEAD'] : name)).join(', ')
  const error = new MethodNotAllowed(`This address takes ${methods.join(' or ')}.`)
  return { ...refuse([error], request), headers: { Allow: allow } }
}

export function refuse(causes: unknown[], request: ApiRequest): ApiReply {
  const { status, errors } = toRefusal(causes, request)
  return { status, body: { success: false, errors } }
}
