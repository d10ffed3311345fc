import { LRUCache } from 'lru-cache'
import type { Run } from '~/compose'

/** One run of a route's loader or action. It holds nothing that a visitor sent or was sent. */
export interface Call {
  id: string
  /** Remix's id, such as `routes/products.$slug`. */
  route: string
  /** The route's pattern, such as `/products/:slug`: never the address itself. */
  pattern: string
  role: 'loader' | 'action'
  status: number
  at: number
  runs: Run[]
  truncated: boolean
}

export interface History {
  add: (visitor: string, call: Call) => void
  /** Newest first. */
  list: (visitor: string) => Call[]
}

export const HISTORY_LIMITS = {
  /** For each visitor. They are counted apart, so that browsing never pushes out the last form. */
  calls: { loader: 16, action: 8 },
  stepsInCall: 500,
  /** Past this, the visitors who have been away longest are forgotten. */
  stepsInAll: 30_000,
}

export function createHistory(): History {
  const visitors = new LRUCache<string, Call[]>({
    maxSize: HISTORY_LIMITS.stepsInAll,
    sizeCalculation: (calls) => calls.reduce((size, call) => size + weighCall(call), 0),
  })
  const list = (visitor: string): Call[] => visitors.get(visitor) ?? []
  return {
    list,
    add(visitor, call) {
      const calls = [call, ...list(visitor)]
      const oldest = calls.filter(({ role }) => role === call.role)[HISTORY_LIMITS.calls[call.role]]
      visitors.set(
        visitor,
        calls.filter((kept) => kept !== oldest),
      )
    },
  }
}

/** A call without steps still takes room. */
function weighCall({ runs }: Call): number {
  return runs.reduce((size, { steps }) => size + steps.length, 2)
}
