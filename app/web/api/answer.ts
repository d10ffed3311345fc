// The admin API and the document are loaded on first use, so that they do not slow the start.
import { toInputError } from '../input'
import {
  answerFrom,
  DOCUMENT_PATH,
  getMethod,
  getPath,
  refuse,
  refuseMethod,
  runEndpoint,
  toEndpoints,
  type ApiReply,
  type ApiRequest,
} from './endpoints'
import { apiRoutes } from './table'

const endpoints = toEndpoints(apiRoutes)

export const isAdminUrl = (url: string): boolean => /^\/api\/admin($|[/?])/.test(url)

export async function answerApi(request: ApiRequest): Promise<ApiReply> {
  try {
    if (isAdminUrl(request.url)) return await (await import('./admin/answer')).answerAdmin(request)
    if (getPath(request) === DOCUMENT_PATH) return await answerWithDocument(request)
    return await answerFrom(endpoints, request, async (endpoint, input) =>
      runEndpoint(endpoint, input, await request.getContext(), request),
    )
  } catch (error) {
    return refuse([toInputError(error)], request)
  }
}

async function answerWithDocument(request: ApiRequest): Promise<ApiReply> {
  if (getMethod(request) !== 'GET') return refuseMethod(['GET'], request)
  return { status: 200, body: (await import('./openapi')).openApiDocument }
}
