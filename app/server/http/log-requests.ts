import type { ServerBuild } from '@remix-run/node'
import type { RequestHandler } from 'express'
import { apiRoutes } from '~/web/api/table'
import type { Logger } from '../log'

/** One line per request. It names the route's pattern, since an address can hold a token. */
export function logRequests(log: Logger, routes: ServerBuild['routes']): RequestHandler {
  const nameRoute = createRouteNamer([
    '/health',
    '/assets/*',
    '/api/openapi.json',
    '/api/admin/*',
    ...Object.values(apiRoutes).map(({ path }) => path.replace(/\{(\w+)\}/g, ':$1')),
    ...Object.keys(routes).map((id) => findPath(id, routes) || '/'),
  ])
  return ({ method, path }, response, next) => {
    if (!log.isLevelEnabled('info')) return next()
    const start = performance.now()
    response.on('close', () => {
      const line = {
        requestId: response.locals.visit.id,
        method,
        route: nameRoute(path),
        status: response.writableEnded ? response.statusCode : 'aborted',
        ms: Math.round(performance.now() - start),
      }
      log.info(line, 'Request')
    })
    next()
  }
}

function findPath(id: string | undefined, routes: ServerBuild['routes']): string {
  const route = id === undefined ? undefined : routes[id]
  if (!route) return ''
  return findPath(route.parentId, routes) + (route.path ? `/${route.path}` : '')
}

function createRouteNamer(patterns: string[]): (path: string) => string {
  const rank = (pattern: string): number => (pattern.includes('*') ? 99 : pattern.split(':').length)
  const matchers = [...new Set(patterns)]
    .sort((a, b) => rank(a) - rank(b))
    .map((pattern) => {
      const source = pattern.replaceAll('.', '\\.').replace(/:\w+/g, '[^/]+').replace('*', '.*')
      return { pattern, matcher: new RegExp(`^${source}/?$`) }
    })
  return (path) => matchers.find(({ matcher }) => matcher.test(path))?.pattern ?? 'other'
}
