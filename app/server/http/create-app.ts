import compression from 'compression'
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express'
import { say } from '~/business/core/language/phrase'
import { loadSecret } from '~/services/secrets'
import { findRefusal } from '~/services/database/errors'
import { createHistory } from '~/web/inspector/history'
import { toRefusal, UnreadableBody } from '~/web/statuses'
import type { Shop } from '../open-shop'
import { serveApi } from './api'
import type { FrontEnd } from './front-end'
import { watchSteps } from './inspector'
import { logRequests } from './log-requests'
import { servePages } from './pages'
import { checkOrigin, isServedOverTls, setSecurityHeaders } from './security'
import { beginVisits } from './visits'

export async function createApp(
  shop: Shop,
  { build, serveFiles, hotReload, answerApi }: FrontEnd,
): Promise<Express> {
  const { config } = shop
  const cookiePolicy = {
    secret: await loadSecret(shop.database, 'cookies'),
    secure: isServedOverTls(config),
  }
  const history = createHistory()

  return express()
    .disable('x-powered-by')
    .disable('etag')
    .disable('query parser')
    .set('trust proxy', config.TRUST_PROXY)
    .use(logRequests(shop.log, 'routes' in build ? build.routes : {}))
    .use(beginVisits(shop, cookiePolicy))
    .use(setSecurityHeaders(config, hotReload))
    .use(checkOrigin(config))
    .use(serveApi(shop, answerApi))
    .use(serveFiles)
    .use(compression())
    .get('/health', checkHealth(shop))
    .use(discardUnreadBody)
    .use(
      servePages(watchSteps(shop, build), (_, response) => ({
        visit: response.locals.visit,
        history,
        output: response,
      })),
    )
    .use(answerError)
}

/** Remix leaves a body that no one read paused, which would stall the connection's next request. */
const discardUnreadBody: RequestHandler = (request, response, next) => {
  if (request.method !== 'GET')
    response.on('finish', () => request.removeAllListeners('data').resume())
  next()
}

function checkHealth({ database }: Shop): RequestHandler {
  return (_, response) => {
    response.set('Cache-Control', 'no-store')
    database.checkHealth().then(
      () => response.json({ status: 'ok' }),
      (error: unknown) => {
        response.locals.visit.report(error)
        response.status(503).json({ status: 'unavailable', reason: findRefusal(error) })
      },
    )
  }
}

/** For what is refused before it reaches a route. */
const answerError: ErrorRequestHandler = (error: unknown, request, response, _next) => {
  if (response.headersSent) {
    // Express would print the error whole.
    response.locals.visit.report(error)
    return response.destroy()
  }
  const cause =
    error instanceof URIError ? new UnreadableBody(say('The address cannot be read.')) : error
  const { status, errors } = toRefusal([cause], response.locals.visit)
  response.status(status)
  if (request.path.startsWith('/api/')) response.json({ success: false, errors })
  else response.type('text').send(errors.map(({ message }) => message).join('\n'))
}
