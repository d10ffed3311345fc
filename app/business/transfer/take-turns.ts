import { performance } from 'node:perf_hooks'
import { setImmediate, setTimeout as sleep } from 'node:timers/promises'

const TURN_MILLISECONDS = 10
/** Long enough for a shop in another process to take its turn at SQLite's write lock. */
const PAUSE_MILLISECONDS = 4
const MAX_PAUSES = 25

/** Walks a long list without holding up the shop: waiting requests run every few milliseconds. */
export async function* takeTurns<Item>(items: Iterable<Item>): AsyncGenerator<Item> {
  let turnStart = performance.now()
  for (const item of items) {
    yield item
    if (performance.now() - turnStart > TURN_MILLISECONDS) {
      await setImmediate()
      turnStart = performance.now()
    }
  }
}

/** Pauses until the process is nearly idle: a page needs many turns, and must not wait for each. */
export async function giveWay(signal?: AbortSignal): Promise<void> {
  for (let pauses = 0; pauses < MAX_PAUSES; pauses++) {
    const before = performance.eventLoopUtilization()
    await sleep(PAUSE_MILLISECONDS, null, { signal })
    if (performance.eventLoopUtilization(before).utilization < 0.25) return
  }
}
