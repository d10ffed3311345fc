import { randomUUID } from 'node:crypto'
import { redirect, type ServerBuild } from '@remix-run/node'
import { canInspect } from '~/business/core/inspector-access'
import { recordRuns } from '~/compose'
import type { Cookies } from '../cookies'
import { contextFrom } from '../context-from'
import type { RouteArgs } from '../visit'
import { HISTORY_LIMITS, type Call } from './history'

type Routes = ServerBuild['routes']
type Source = Pick<Call, 'route' | 'pattern' | 'role'>

/** The same build, with its pages' loaders and its actions ready to be recorded. */
export function recordRoutes(build: ServerBuild): ServerBuild {
  const routes = Object.entries(build.routes).map(([id, route]) => {
    const { loader, action, default: page } = route.module
    const source = { route: id, pattern: findPattern(id, build.routes) || '/' }
    const module = {
      ...route.module,
      // A picture or a sitemap is no page, and caches must not be handed a cookie with it.
      ...(loader && page && { loader: record(loader, { ...source, role: 'loader' }) }),
      ...(action && { action: record(action, { ...source, role: 'action' }) }),
    }
    return [id, { ...route, module }]
  })
  return { ...build, routes: Object.fromEntries(routes) }
}

function findPattern(id: string | undefined, routes: Routes): string {
  const route = id === undefined ? undefined : routes[id]
  return route ? findPattern(route.parentId, routes) + (route.path ? `/${route.path}` : '') : ''
}

function record<Args extends RouteArgs, Reply>(handler: (args: Args) => Reply, source: Source) {
  return async (args: Args): Promise<Awaited<Reply>> => {
    if (!(await isWatched(args, source))) return await handler(args)
    const at = Date.now()
    const { value, runs, truncated } = await recordRuns(
      // A redirect or an error page is thrown, and its run is wanted too.
      () => Promise.allSettled([(async () => handler(args))()]),
      { maxSteps: HISTORY_LIMITS.stepsInCall },
    )
    const [outcome] = value
    const call = { ...source, id: randomUUID(), status: findStatus(outcome), at, runs, truncated }
    const { history, visit } = args.context
    history.add(identify(visit.cookies), call)
    const route = source.role === 'loader' && findAskedRoute(args)
    if (route) throw redirect(`/inspect/runs?${new URLSearchParams({ route })}`)
    if (outcome.status === 'rejected') throw outcome.reason
    return outcome.value
  }
}

/** "Under the hood" loads the page once more, with `?inspect=` and the id of its route. */
function findAskedRoute({ request: { url } }: RouteArgs): string | null {
  return url.includes('inspect=') ? new URL(url).searchParams.get('inspect') : null
}

/** Recording slows a page, so a visitor's pages are recorded only once they have looked. */
async function isWatched(args: RouteArgs, { role }: Source): Promise<boolean> {
  const isLooking = args.context.visit.cookies.get('inspecting') || findAskedRoute(args)
  if (role === 'loader' && !isLooking) return false
  // Looking at the history adds nothing to it.
  if (/^\w+:\/\/[^/]+\/inspect\b/.test(args.request.url)) return false
  // A context that cannot be built is the route's to report.
  return contextFrom(args).then(canInspect, () => false)
}

function findStatus(outcome: PromiseSettledResult<unknown>): number {
  const isThrown = outcome.status === 'rejected'
  const reply: unknown = isThrown ? outcome.reason : outcome.value
  if (reply instanceof Response) return reply.status
  return isThrown ? 500 : 200
}

function identify(cookies: Cookies): string {
  const known = cookies.get('inspector')
  if (known) return known
  const inspector = randomUUID()
  cookies.set({ inspector })
  return inspector
}
