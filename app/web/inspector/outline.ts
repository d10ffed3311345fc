import type { StepNode } from '~/compose'

/** A tree on one line, much as it is written. A name, or a case of `match`, stands for its own tree. */
export function writeOutline({ kind, name, detail, children }: StepNode): string {
  if (kind === 'function') return name ?? 'ƒ'
  const parts = children.map(
    (child) => child.name ?? (kind === 'match' ? `${child.label}: …` : writeOutline(child)),
  )
  const combinator = kind === 'schema' ? 'withSchema' : kind
  return `${combinator}(${[...(detail ? [detail] : []), ...parts].join(', ')})`
}
