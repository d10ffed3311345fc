import type { StepStatus } from '~/compose'
import type { Figure } from '~/web/inspector/figure'
import { Icon, type IconName } from '../icon'
import { explainFigure, labelFigure, titleFigure } from './wording'

const MARKS: Record<StepStatus, IconName> = {
  ok: 'check',
  failed: 'close',
  undone: 'arrowLeft',
  skipped: 'minus',
}

export function Mark({ status }: { status: StepStatus }) {
  return <Icon name={MARKS[status]} className="mark" />
}

/** A figure's name and what became of it, which is never told by colour alone. */
export function Caption({ figure }: { figure: Figure }) {
  const { outcome, name } = figure
  const label = labelFigure(figure)
  const meaning = explainFigure(figure)
  return (
    <span className="caption" data-status={outcome?.status}>
      {outcome && <Mark status={outcome.status} />}
      {label && <span className="caption-label">{label}: </span>}
      <span className={name ? 'caption-name' : 'caption-kind'}>{titleFigure(figure)}</span>
      {meaning && <span className="caption-label"> {meaning}</span>}
      {outcome && outcome.turns.length > 1 && <span> ×{outcome.turns.length}</span>}
      {outcome && <span className="sr-only"> ({outcome.status})</span>}
      {outcome?.errors.map((kind) => (
        <span key={kind} className="caption-error">
          {' '}
          {kind}
        </span>
      ))}
    </span>
  )
}
