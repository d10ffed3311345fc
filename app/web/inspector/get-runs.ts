import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { lookupKey } from '~/business/core/fields'
import { canInspect, requireInspector } from '~/business/core/inspector-access'
import type { Run } from '~/compose'
import { pipe, withSchema } from '~/compose/with-context'
import { contextFrom } from '../context-from'
import type { RouteArgs } from '../visit'
import { entryPoints } from './entry-points'
import { drawFigure } from './figure'
import type { Call } from './history'

interface InspectorContext extends Context {
  /** The visitor's own, newest first. */
  calls: Call[]
}

/** From now on, this visitor's pages are recorded. */
export async function inspectorContextFrom(args: RouteArgs): Promise<InspectorContext> {
  const { history, visit } = args.context
  const context = await contextFrom(args)
  if (canInspect(context)) visit.cookies.set({ inspecting: 'yes' })
  const visitor = visit.cookies.get('inspector')
  return { ...context, calls: visitor ? history.list(visitor) : [] }
}

const choice = lookupKey.optional().catch(undefined)
const runsQuery = z.object({ route: choice, call: choice })

const isLayout = ({ route }: Call): boolean => route === 'root'

/** The call asked for; or else a page's last load, and the last form. */
function chooseCalls({ route, call: id }: z.output<typeof runsQuery>, { calls }: InspectorContext) {
  if (id) return [{ topic: 'chosen' as const, call: calls.find((call) => call.id === id) }]
  const loads = calls.filter(({ role }) => role === 'loader')
  const page = loads.find((call) => (route ? call.route === route : !isLayout(call)))
  const layout = calls.find(isLayout)
  return [
    page || !layout
      ? { topic: 'page' as const, call: page }
      : { topic: 'layout' as const, call: layout },
    { topic: 'form' as const, call: calls.find(({ role }) => role === 'action') },
  ]
}

function presentRun({ tree, steps }: Run) {
  const subject = entryPoints.find(({ name }) => name === tree.name)?.subject ?? null
  return { name: tree.name ?? tree.kind, subject, figure: drawFigure(tree, steps) }
}

function summariseCall({ runs, at, ...call }: Call, now: Date) {
  const steps = runs.flatMap((run) => run.steps)
  return {
    ...call,
    name: runs[0]?.tree.name ?? null,
    secondsAgo: Math.round((now.getTime() - at) / 1000),
    duration: runs[0]?.steps[0]?.duration ?? 0,
    queries: steps.reduce((total, { queries }) => total + queries, 0),
  }
}

function presentCalls(chosen: ReturnType<typeof chooseCalls>, { calls, now }: InspectorContext) {
  return {
    shown: chosen.map(({ topic, call }) => ({
      topic,
      call: call ? { ...summariseCall(call, now()), runs: call.runs.map(presentRun) } : null,
    })),
    // The layout is loaded with nearly every page, and would fill the list.
    recent: calls
      .filter((call) => !isLayout(call) || call === calls.find(isLayout))
      .map((call) => summariseCall(call, now())),
  }
}

export const getRuns = pipe(
  requireInspector,
  withSchema(runsQuery)(pipe(chooseCalls, presentCalls)),
)
