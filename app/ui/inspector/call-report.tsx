import type { UnpackData } from '~/compose'
import type { getRuns } from '~/web/inspector'
import { Badge } from '../badge'
import { Notice } from '../notice'
import { PathLink } from '../path-link'
import { Mark } from './caption'
import { Diagram } from './diagram'
import { Waterfall } from './waterfall'
import { formatAge, formatQueries, formatTime, toEntryPointPath } from './wording'

type Shown = UnpackData<typeof getRuns>['shown'][number]
type Call = NonNullable<Shown['call']>

/** `missing` stands in for a call that is not on record; `note` goes with one that is. */
export const TOPICS: Record<Shown['topic'], { title: string; missing?: string; note?: string }> = {
  page: {
    title: 'The page',
    missing: 'No page is on record. Open one, with cookies allowed, and come back.',
  },
  layout: {
    title: 'The page',
    note: 'It has no loader on record, so this is the one that every page shares.',
  },
  form: {
    title: 'The last form',
    missing: 'You have sent no form yet. Add something to the cart or try a coupon, and come back.',
  },
  chosen: { title: 'An earlier request', missing: 'That request is not among your recent ones.' },
}

export function CallReport({ topic, call }: Shown) {
  const { title, missing, note } = TOPICS[topic]
  return (
    <section id={topic} aria-label={title} className="report">
      <div className="report-head">
        <div className="min-w-0">
          <h2 className="eyebrow">{title}</h2>
          {call ? <Source {...call} /> : <p className="mt-2">{missing}</p>}
          {note && <p className="mt-2 text-sm">{note}</p>}
        </div>
        {call && (
          <p className="flex flex-wrap gap-2">
            <StatusBadge status={call.status} />
            <Badge>{formatTime(call.duration)}</Badge>
            <Badge>{formatQueries(call.queries)}</Badge>
            <Badge>{formatAge(call.secondsAgo)}</Badge>
          </p>
        )}
      </div>
      {call?.truncated && (
        <Notice tone="warning" className="m-4">
          More steps ran than are kept. Some that are drawn as skipped may have run.
        </Notice>
      )}
      {call?.runs.map(({ figure }, at) => (
        <div key={`${call.id}.${at}`} className="report-run">
          <Diagram figure={figure} />
          <div className="min-w-0 self-start lg:sticky lg:top-0">
            <Waterfall figure={figure} />
            <Legend />
          </div>
        </div>
      ))}
    </section>
  )
}

function Source({ runs: [run], role, route, pattern }: Call) {
  return (
    <>
      <p className="report-name">
        {run?.subject ? (
          <PathLink to={toEntryPointPath(run.subject, run.name)} className="link">
            {run.name}
          </PathLink>
        ) : (
          (run?.name ?? 'No composition ran')
        )}
      </p>
      <p className="text-sm text-muted">
        The {role} of <code>{pattern}</code>, in <code>app/{route}</code>
      </p>
    </>
  )
}

export function StatusBadge({ status }: { status: number }) {
  return <Badge tone={status < 400 ? 'success' : 'danger'}>HTTP {status}</Badge>
}

const STATUSES = ['ok', 'failed', 'undone', 'skipped'] as const

function Legend() {
  return (
    <p className="legend" aria-hidden="true">
      {STATUSES.map((status) => (
        <span key={status} className="caption" data-status={status}>
          <Mark status={status} />
          {status}
        </span>
      ))}
    </p>
  )
}
