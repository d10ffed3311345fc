import type { Figure } from '~/web/inspector/figure'
import type { Outcome } from '~/web/inspector/outcomes'
import { Caption } from './caption'
import { formatQueries, formatTime, titleFigure } from './wording'

interface Row {
  figure: Figure
  depth: number
}

/** A named part that did not run is one row, and the cases that a `match` passed over are none. */
function listRows(figure: Figure, depth: number): Row[] {
  const ran = ({ outcome }: Figure): boolean => outcome?.status !== 'skipped'
  const isMatch = figure.form === 'choice' && figure.kind === 'match'
  const parts = isMatch ? figure.children.filter(ran) : figure.children
  if (figure.form === 'chain' && !figure.label)
    return parts.flatMap((part) => listRows(part, depth))
  const below =
    ran(figure) || !figure.name ? parts.flatMap((part) => listRows(part, depth + 1)) : []
  return [{ figure, depth }, ...below]
}

export function Waterfall({ figure }: { figure: Figure }) {
  const { start = 0, duration = 0 } = figure.outcome?.turns[0] ?? {}
  return (
    <div className="waterfall">
      <div className="waterfall-row waterfall-axis" aria-hidden="true">
        <span>Step</span>
        <span className="waterfall-scale">
          <span>0</span>
          <span>{formatTime(duration)}</span>
        </span>
        <span>Time</span>
        <span>Queries</span>
      </div>
      <ol aria-label={`Waterfall of ${titleFigure(figure)}`}>
        {listRows(figure, 0).map((row, at) => (
          <li key={at} className="waterfall-row" data-form={row.figure.form}>
            <span className="waterfall-step">
              {Array.from({ length: row.depth }, (_, level) => (
                <span key={level} className="waterfall-indent" />
              ))}
              <Caption figure={row.figure} />
            </span>
            {row.figure.outcome && <Timing {...row.figure.outcome} whole={{ start, duration }} />}
          </li>
        ))}
      </ol>
    </div>
  )
}

type TimingProps = Outcome & { whole: { start: number; duration: number } }

/** The least share of the track that can still be seen, in percent. */
const THINNEST = 1.2

function Timing({ turns, duration, queries, whole }: TimingProps) {
  const toShare = (time: number): number => (100 * time) / (whole.duration || 1)
  return (
    <>
      <svg className="waterfall-track" aria-hidden="true">
        {turns.map((turn, at) => (
          <rect
            key={at}
            data-status={turn.status}
            x={`${Math.min(toShare(turn.start - whole.start), 100 - THINNEST).toFixed(2)}%`}
            width={`${Math.max(toShare(turn.duration), THINNEST).toFixed(2)}%`}
            height="100%"
            rx="2"
          />
        ))}
      </svg>
      <span> {turns.length > 0 && formatTime(duration)} </span>
      <span>
        {queries > 0 && (
          <>
            <span className="waterfall-queries" aria-hidden="true" data-count={queries} />
            <span className="sr-only">{formatQueries(queries)}</span>
          </>
        )}
      </span>
    </>
  )
}
