// Finds a request's row in the table, runs its function, and puts the result in the envelope.
import { NotFound } from '~/business/core/errors'
import { describe, findInputSchemas, inputFromSearch } from '~/compose'
import { toInputError } from '../input'
import { MethodNotAllowed, toRefusal, UnreadableBody } from '../statuses'
import type { Visit } from '../visit'
import { readJson } from './read-json'
import { listParameters } from './route'
import { apiRoutes } from './table'

export interface ApiRequest extends Pick<
  Visit,
  'id' | 'report' | 'askToWait' | 'getTranslator' | 'getContext'
> {
  method: string
  /** The path and the query, as they were sent. */
  url: string
  readBody: () => Promise<Uint8Array>
}

export interface ApiReply {
  status: number
  body: unknown
  headers?: Record<string, string>
}

const DOCUMENT_PATH = '/api/openapi.json'

const endpoints = Object.values(apiRoutes).map((route) => ({
  ...route,
  pattern: new RegExp(`^${route.path.replace(/\{\w+\}/g, '([^/]+)')}/?$`),
  fields: listParameters(route).map(({ field }) => field),
  readsInput: findInputSchemas(describe(route.run)).length > 0,
}))

type Endpoint = (typeof endpoints)[number]

export async function answerApi(request: ApiRequest): Promise<ApiReply> {
  const method = request.method === 'HEAD' ? 'GET' : request.method
  const [path = ''] = request.url.split('?', 1)
  try {
    const endpoint = endpoints.find((row) => row.method === method && row.pattern.test(path))
    if (!endpoint) return await answerOutsideTable(method, path, request)
    const input = await readInput(endpoint, path, request)
    const result = await endpoint.run(input, await request.getContext())
    return result.success ? { status: 200, body: result } : refuse(result.errors, request)
  } catch (error) {
    return refuse([toInputError(error)], request)
  }
}

async function answerOutsideTable(
  method: string,
  path: string,
  request: ApiRequest,
): Promise<ApiReply> {
  const methods =
    path === DOCUMENT_PATH
      ? ['GET']
      : endpoints.filter(({ pattern }) => pattern.test(path)).map((row) => row.method)
  if (methods.length === 0) throw new NotFound(`There is no such route. See ${DOCUMENT_PATH}.`)
  if (methods.includes(method))
    return { status: 200, body: (await import('./openapi')).openApiDocument }
  const allow = methods.flatMap((name) => (name === 'GET' ? ['GET', 'HEAD'] : name)).join(', ')
  const error = new MethodNotAllowed(`This address takes ${methods.join(' or ')}.`)
  return { ...refuse([error], request), headers: { Allow: allow } }
}

/** The path's parameters come last, so that no field can stand in for them. */
async function readInput(endpoint: Endpoint, path: string, request: ApiRequest) {
  const parameters = readParameters(endpoint, path)
  if (endpoint.method === 'GET')
    return {
      ...inputFromSearch(new URLSearchParams(request.url.slice(path.length))),
      ...parameters,
    }
  const body = await request.readBody()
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

function refuse(causes: unknown[], request: ApiRequest): ApiReply {
  const { status, errors } = toRefusal(causes, request)
  return { status, body: { success: false, errors } }
}
