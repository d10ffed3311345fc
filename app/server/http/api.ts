import type { Request, RequestHandler } from 'express'
import { answerApi, type ApiReply, type ApiRequest } from '~/web/api/answer'
import { MAX_BODY_BYTES, readBody } from '~/web/input'
import { TooLarge, UnreadableBody } from '~/web/statuses'
import type { Shop } from '../open-shop'
import { findNetwork } from './visits'

export type AnswerApi = (request: ApiRequest) => Promise<ApiReply>

/** Answers under /api without Remix. It reads no cookie, so every client is a guest. */
export function serveApi(shop: Shop, answer: AnswerApi = answerApi): RequestHandler {
  return (request, response, next) => {
    if (!/^\/api($|[/?])/.test(request.url)) return next()
    const { id, report, askToWait, getTranslator } = response.locals.visit
    const visitor = { network: findNetwork(request), loginToken: null, cartToken: null }
    answer({
      id,
      report,
      askToWait,
      getTranslator,
      method: request.method,
      url: request.url,
      readBody: () => receiveBody(request),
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

async function receiveBody(request: Request): Promise<Uint8Array> {
  try {
    const chunks = request.iterator({ destroyOnReturn: false })
    return await readBody(chunks, request.headers['content-length'], MAX_BODY_BYTES)
  } catch (error) {
    // The rest is thrown away, since a client that is still sending would not hear the refusal.
    request.resume()
    throw error instanceof TooLarge ? error : new UnreadableBody('The body was cut short.')
  }
}
