import type { Request, RequestHandler } from 'express'
import { answerApi, isAdminUrl } from '~/web/api/answer'
import type { ApiReply, ApiRequest } from '~/web/api/endpoints'
import { readBody } from '~/web/input'
import { TooLarge, UnreadableBody } from '~/web/statuses'
import type { Shop } from '../open-shop'
import { findNetwork } from './visits'

export type AnswerApi = (request: ApiRequest) => Promise<ApiReply>

/** Answers under /api without Remix. It reads no cookie, so a client is a guest, or shows a key. */
export function serveApi(shop: Shop, answer: AnswerApi = answerApi): RequestHandler {
  return (request, response, next) => {
    if (!/^\/api($|[/?])/.test(request.url)) return next()
    const { id, report, askToWait, getTranslator } = response.locals.visit
    const apiKey = isAdminUrl(request.url) ? findBearerToken(request) : null
    const visitor = { network: findNetwork(request), loginToken: null, cartToken: null, apiKey }
    answer({
      id,
      report,
      askToWait,
      getTranslator,
      method: request.method,
      url: request.url,
      idempotencyKey: request.get('Idempotency-Key'),
      readBody: (maxBytes) => receiveBody(request, maxBytes),
      getContext: () => shop.createVisitorContext(visitor),
    })
      .then(({ status, body, headers }) => {
        const json = JSON.stringify(body)
        response.writeHead(status, {
          'Content-Type': 'application/json; charset=utf-8',
          'Content-Length': Buffer.byteLength(json),
          'Cache-Control': 'no-store',
          ...headers,
        })
        response.end(json)
      })
      .catch(next)
  }
}

function findBearerToken({ headers }: Request): string | null {
  return /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1] ?? null
}

async function receiveBody(request: Request, maxBytes: number): Promise<Uint8Array> {
  try {
    const chunks = request.iterator({ destroyOnReturn: false })
    return await readBody(chunks, request.headers['content-length'], maxBytes)
  } catch (error) {
    // The rest is thrown away, since a client that is still sending would not hear the refusal.
    request.resume()
    throw error instanceof TooLarge ? error : new UnreadableBody('The body was cut short.')
  }
}
