import { setImmediate } from 'node:timers/promises'

const TURN_MILLISECONDS = 10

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
