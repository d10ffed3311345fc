// Nested lists that inspector.css draws as a flow chart, so it reflows and can be read aloud.
import type { Figure } from '~/web/inspector/figure'
import { Caption } from './caption'
import { explainFigure, labelFigure, titleFigure } from './wording'

type FigureProps = { figure: Figure }

export function Diagram({ figure }: FigureProps) {
  const [workings = figure] = figure.name ? figure.children : []
  return (
    <figure className="diagram" aria-label={`Diagram of ${titleFigure(figure)}`}>
      <ol className="chain">
        <li className="terminal">input</li>
        <Links figures={[workings]} />
        <li className="terminal" data-status={figure.outcome?.status}>
          {figure.outcome?.status === 'failed' ? 'errors' : 'data'}
        </li>
      </ol>
    </figure>
  )
}

/** A chain within a chain is only more links. */
function spreadChains(figure: Figure): Figure[] {
  if (figure.form !== 'chain') return [figure]
  const links = figure.children.flatMap(spreadChains)
  return links.map((link, at) => (at === 0 ? { ...link, label: figure.label ?? link.label } : link))
}

function Links({ figures }: { figures: Figure[] }) {
  return figures.flatMap(spreadChains).map((figure, at) => (
    <li key={at}>
      <Shape figure={figure} />
    </li>
  ))
}

function Chain({ figures }: { figures: Figure[] }) {
  return (
    <ol className="chain">
      <Links figures={figures} />
    </ol>
  )
}

function Shape({ figure }: FigureProps) {
  const { form, kind, outcome, children } = figure
  const look = { 'data-kind': figure.name ? 'named' : kind, 'data-status': outcome?.status }
  if (form === 'frame' && figure.name) return <Fold figure={figure} />
  return (
    <div className={form} {...look}>
      <Caption figure={figure} />
      {form === 'frame' && children.map((child, at) => <Chain key={at} figures={[child]} />)}
      {form === 'parallel' && <Lanes figure={figure} />}
      {form === 'choice' && <Cases figure={figure} />}
    </div>
  )
}

const isSkipped = ({ outcome }: Figure): boolean => outcome?.status === 'skipped'

/** A named composition, which folds away. It starts folded if it did not run. */
function Fold({ figure, open = !isSkipped(figure) }: FigureProps & { open?: boolean }) {
  const inside = figure.form === 'frame' && figure.name ? figure.children : [figure]
  const title = figure.name ?? figure.label
  return (
    <details className="frame" data-kind="named" data-status={figure.outcome?.status} open={open}>
      <summary>
        <Caption figure={{ ...figure, name: title }} />
      </summary>
      <Chain
        figures={inside.map((part) => (part === figure ? { ...part, label: undefined } : part))}
      />
    </details>
  )
}

/** The roads not taken come first, folded. Without a run, so is all of a long list but its first. */
function Cases({ figure: { children, outcome } }: FigureProps) {
  const roads = children.toSorted((a, b) => Number(isSkipped(b)) - Number(isSkipped(a)))
  const isOpen = (road: Figure): boolean =>
    outcome ? !isSkipped(road) : roads.length <= 3 || road === roads[0]
  return (
    <ul className="cases">
      {roads.map((road, at) => (
        <li key={at}>
          {road.form === 'step' ? (
            <Shape figure={road} />
          ) : (
            <Fold figure={road} open={isOpen(road)} />
          )}
        </li>
      ))}
    </ul>
  )
}

/** The diagram's widths, in pixels, from which inspector.css sets lanes side by side. */
const WIDTHS = [320, 480, 640]

function Lanes({ figure }: FigureProps) {
  // Allows for the frames that may be around it.
  const needed = measure(figure) + 70
  return (
    <ul className="lanes" data-needs={WIDTHS.find((width) => width >= needed)}>
      {figure.children.map((lane, at) => (
        <li key={at}>
          <Chain figures={[lane]} />
        </li>
      ))}
    </ul>
  )
}

/** About how wide it is with its lanes side by side. Names are monospaced, and labels go above them. */
function measure(figure: Figure): number {
  const widths = figure.children.map(measure)
  if (figure.form === 'parallel') return widths.reduce((total, width) => total + width + 8, 0)
  if (figure.form === 'chain') return Math.max(...widths)
  const words = [titleFigure(figure), labelFigure(figure), explainFigure(figure)]
  const caption = Math.max(...words.map((text = '') => text.length * 7.3)) + 36
  return Math.max(caption, ...widths.map((width) => width + 18))
}
