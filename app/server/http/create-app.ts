import { createRequestHandler } from '@remix-run/express'
import compression from 'compression'
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express'
import { loadSecret } from '~/services/secrets'
import { createHistory } from '~/web/inspector/history'
import { toRefusal, UnreadableBody } from '~/web/statuses'
import type { Shop } from '../open-shop'
import { serveApi } from './api'
import type { FrontEnd } from './front-end'
import { watchSteps } from './inspector'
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
    .set('trust proxy', parseTrustedProxies(config.TRUST_PROXY))
    .use(beginVisits(shop, cookiePolicy))
    .use(setSecurityHeaders(config, hotReload))
    .use(checkOrigin(config))
    .use(serveApi(shop, answerApi))
    .use(serveFiles)
    .use(compression())
    .get('/health', checkHealth(shop))
    .use(
      createRequestHandler({
        build: watchSteps(shop, build),
        getLoadContext: (_, response) => ({ visit: response.locals.visit, history }),
      }),
    )
    .use(answerError)
}

/** A number of proxies, or a list of their addresses. `true` is one: to trust all would let any client pick its address. */
function parseTrustedProxies(setting = 'false'): number | string {
  if (/^(false|off)$/i.test(setting)) return 0
  if (/^(true|on)$/i.test(setting)) return 1
  return /^\d+$/.test(setting) ? Number(setting) : setting
}

function checkHealth({ database }: Shop): RequestHandler {
  return (_, response) => {
    response.set('Cache-Control', 'no-store')
    database.select('SELECT "id" FROM "Revision"').then(
      () => response.json({ status: 'ok' }),
      () => response.status(503).json({ status: 'unavailable' }),
    )
  }
}

/** For what is refused before it reaches a route. */
const answerError: ErrorRequestHandler = (error: unknown, request, response, next) => {
  if (response.headersSent) return next(error)
  const cause =
    error instanceof URIError ? new UnreadableBody('The address cannot be read.') : error
  const { status, errors } = toRefusal([cause], response.locals.visit)
  response.status(status)
  if (request.path.startsWith('/api/')) response.json({ success: false, errors })
  else response.type('text').send(errors.map(({ message }) => message).join('\n'))
}
