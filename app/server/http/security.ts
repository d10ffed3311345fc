import type { Request, RequestHandler } from 'express'
import helmet from 'helmet'
import { Forbidden } from '~/business/core/errors'
import { say } from '~/business/core/language/phrase'
import type { Config } from '../config'

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS']

export function setSecurityHeaders(config: Config, hotReload: boolean): RequestHandler[] {
  const policy = [
    "default-src 'self'",
    "base-uri 'none'",
    "object-src 'none'",
    "frame-ancestors 'none'",
    // Imported products link to their pictures.
    "img-src 'self' data: https: http:",
    // Browsers also apply this to the redirect that follows a form.
    `form-action 'self' https://checkout.stripe.com ${config.STRIPE_API_URL ?? ''}`.trim(),
    ...(hotReload ? ["style-src 'self' 'unsafe-inline'", "connect-src 'self' ws:"] : []),
  ].join('; ')

  return [
    helmet({
      contentSecurityPolicy: false,
      // Under `no-referrer`, browsers send `Origin: null` with the shop's own forms.
      referrerPolicy: { policy: 'same-origin' },
      strictTransportSecurity: isServedOverTls(config) && { includeSubDomains: false },
      crossOriginResourcePolicy: false,
      xFrameOptions: { action: 'deny' },
    }),
    (_, response, next) => {
      const scripts = hotReload ? "'unsafe-inline'" : `'nonce-${response.locals.visit.nonce}'`
      response.setHeader('Content-Security-Policy', `${policy}; script-src 'self' ${scripts}`)
      next()
    },
  ]
}

export function isServedOverTls({ PUBLIC_URL }: Config): boolean {
  return PUBLIC_URL?.startsWith('https:') ?? false
}

/** Remix checks the origin of document posts only, so the host checks every unsafe request. */
export function checkOrigin(config: Config): RequestHandler {
  return (request, _, next) => {
    if (SAFE_METHODS.includes(request.method) || isFromThisShop(request, config)) next()
    else next(new Forbidden(say('This request came from another site, so it was refused.')))
  }
}

function isFromThisShop({ headers }: Request, { PUBLIC_URL }: Config): boolean {
  const { origin, host, 'sec-fetch-site': site } = headers
  if (site !== undefined && site !== 'same-origin' && site !== 'none') return false
  // Browsers always name an origin here. Other clients have no visitor's cookies to misuse.
  if (origin === undefined) return true
  return origin === PUBLIC_URL || (URL.canParse(origin) && new URL(origin).host === host)
}
