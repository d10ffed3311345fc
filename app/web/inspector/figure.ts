// Reduces the many kinds of step to the five forms that a diagram and a waterfall draw.
import type { StepKind, StepNode, StepRecord } from '~/compose'
import {
  findOutcome,
  findParsingOutcome,
  indexRecords,
  type FindRecords,
  type Outcome,
} from './outcomes'

export interface Figure {
  form: 'step' | 'chain' | 'parallel' | 'choice' | 'frame'
  kind: StepKind
  /** What the code calls it. A figure without a name is drawn as its kind, or only as lines. */
  name?: string | undefined
  label?: string | undefined
  detail?: string | undefined
  children: Figure[]
  /** Missing in a drawing of the code alone. */
  outcome?: Outcome | undefined
}

/** With the steps of a run, each figure also says what became of it. */
export function drawFigure(tree: StepNode, steps?: StepRecord[]): Figure {
  return draw(tree, steps && indexRecords(steps))
}

function draw(node: StepNode, records: FindRecords | undefined): Figure {
  const { kind, name, label } = node
  const outcome = records && findOutcome(node, records)
  const figure = drawKind(node, outcome, records)
  if (kind === 'function' || kind === 'guard') return { ...figure, name, label }
  if (!name) return { ...figure, label: label ?? figure.label }
  // A named composition is a box around its workings, which show the errors that arose in it.
  const boxed = outcome && { ...outcome, errors: [] }
  return { form: 'frame', kind, name, label, children: [figure], outcome: boxed }
}

function drawKind(
  node: StepNode,
  outcome: Outcome | undefined,
  records: FindRecords | undefined,
): Figure {
  const { kind, detail } = node
  const children = node.children.map((child) => draw(child, records))
  const base = { kind, detail, children, outcome }
  const [head, ...rest] = children

  switch (kind) {
    case 'function':
    case 'guard':
      return { ...base, form: 'step' }
    case 'schema': {
      const parsed = records && findParsingOutcome(node, records)
      const parse: Figure = { form: 'step', kind, children: [], outcome: parsed }
      return { ...base, form: 'chain', children: [parse, ...children] }
    }
    case 'pipe':
    case 'sequence':
    case 'map':
    case 'mapParameters':
      return { ...base, form: 'chain' }
    case 'all':
    case 'collect':
    case 'assign':
      return head && rest.length === 0 ? head : { ...base, form: 'parallel' }
    case 'match':
    case 'first':
      return { ...base, form: 'choice' }
    case 'branch': {
      const roads: Figure = { form: 'choice', kind, children: rest, outcome: chooseRoad(base) }
      return { ...base, form: 'chain', children: [...children.slice(0, 1), roads] }
    }
    default:
      return { ...base, form: 'frame' }
  }
}

/** A branch's choice fares as the road that it took. If it took none, it has no time of its own. */
function chooseRoad({ children, outcome }: Omit<Figure, 'form'>): Outcome | undefined {
  if (!outcome) return undefined
  const taken = children.slice(1).findLast((road) => road.outcome?.status !== 'skipped')?.outcome
  const none: Outcome = { status: 'skipped', errors: [], turns: [], duration: 0, queries: 0 }
  return { ...(taken ?? none), errors: outcome.errors }
}
