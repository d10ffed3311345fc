import { randomUUID } from 'node:crypto'
import type { Request, RequestHandler } from 'express'
import ipaddr from 'ipaddr.js'
import type { Context } from '~/business/core/context'
import { findTranslator } from '~/business/core/language/languages'
import { findEnglishTranslator, isMerchantPath } from '~/business/core/language/translator'
import { isOutage } from '~/services/database/errors'
import { createCookies, type CookiePolicy } from '~/web/cookies'
import type { Visit } from '~/web/visit'
import type { Shop } from '../open-shop'

declare module 'express-serve-static-core' {
  interface Locals {
    visit: Visit
  }
}

const RETRY_AFTER_SECONDS = 30

/** Gives each request its `Visit`. */
export function beginVisits(shop: Shop, policy: CookiePolicy): RequestHandler {
  return (request, response, next) => {
    const id = randomUUID()
    const cookies = createCookies(request.headers.cookie, policy, (cookie) =>
      response.append('Set-Cookie', cookie),
    )
    let context: Promise<Context> | undefined
    response.setHeader('X-Request-Id', id)
    response.locals.visit = {
      id,
      nonce: randomUUID(),
      cookies,
      getContext: () =>
        (context ??= shop.createVisitorContext({
          network: findNetwork(request),
          loginToken: cookies.get('login'),
          browserMarks: cookies.get('browser'),
          cartToken: cookies.get('cart'),
        })),
      forgetContext: () => (context = undefined),
      askToWait: (seconds) => void response.setHeader('Retry-After', seconds),
      getTranslator: () =>
        (isMerchantPath(request.originalUrl) ? findEnglishTranslator : findTranslator)(
          shop.getLastLocale(),
        ),
      report(err) {
        const isDown = isOutage(err)
        shop.log.error({ requestId: id, err }, isDown ? 'Database unavailable' : 'Unexpected error')
        if (isDown && !response.headersSent) response.setHeader('Retry-After', RETRY_AFTER_SECONDS)
        return isDown ? 'outage' : 'fault'
      },
    }
    next()
  }
}

/** One IPv6 subscriber has a whole /64 to pick addresses from. */
export function findNetwork({ ip = '' }: Request): string {
  if (!ip.includes(':') || !ipaddr.isValid(ip)) return ip
  const address = ipaddr.process(ip)
  return address instanceof ipaddr.IPv6 ? address.parts.slice(0, 4).join(':') : address.toString()
}
