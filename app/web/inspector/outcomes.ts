import type { StepNode, StepRecord, StepStatus } from '~/compose'

/** What became of one node in one run, over all its turns. Times are in milliseconds. */
export interface Outcome {
  status: StepStatus
  /** Only where they arose, not on each step that passed them up. */
  errors: string[]
  turns: { start: number; duration: number; status: StepStatus }[]
  duration: number
  /** With those of the steps under it. */
  queries: number
}

export type FindRecords = (node: StepNode) => StepRecord[]

const addUp = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0)

/** Finds the records of the turns that a node really took. */
export function indexRecords(steps: StepRecord[]): FindRecords {
  const byId = new Map<string, StepRecord[]>()
  for (const step of steps) {
    if (step.status !== 'skipped') byId.set(step.id, [...(byId.get(step.id) ?? []), step])
  }
  return ({ id }) => byId.get(id) ?? []
}

export function findOutcome(node: StepNode, findRecords: FindRecords): Outcome {
  const records = findRecords(node)
  const passedUp = node.children.flatMap(findRecords).flatMap(({ errors }) => errors)
  const errors = records.flatMap(({ errors }) => errors).filter((kind) => !passedUp.includes(kind))
  return {
    status: records.at(-1)?.status ?? 'skipped',
    errors: [...new Set(errors)],
    turns: records.map(({ start, duration, status }) => ({ start, duration, status })),
    duration: addUp(records.map(({ duration }) => duration)),
    queries: countQueries(node, findRecords),
  }
}

/** Parsing has no record of its own: it lasts until the step under the schema starts. */
export function findParsingOutcome(schema: StepNode, findRecords: FindRecords): Outcome {
  const parsed = schema.children.flatMap(findRecords)
  const turns = findRecords(schema).map(({ start, duration, status }) => {
    const next = parsed.find((step) => step.start >= start && step.start <= start + duration)
    return next
      ? { start, duration: next.start - start, status: 'ok' as const }
      : { start, duration, status }
  })
  return {
    status: turns.at(-1)?.status ?? 'skipped',
    errors: findOutcome(schema, findRecords).errors,
    turns,
    duration: addUp(turns.map(({ duration }) => duration)),
    queries: 0,
  }
}

function countQueries(node: StepNode, findRecords: FindRecords): number {
  return addUp([
    ...findRecords(node).map(({ queries }) => queries),
    ...node.children.map((child) => countQueries(child, findRecords)),
  ])
}
