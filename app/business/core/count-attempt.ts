import { fail } from '~/compose/with-context'
import type { Context } from './context'
import { TooManyAttempts } from './errors'
import { say } from './language/phrase'
import type { RateLimitRule } from './ports/rate-limits'

export type Counter = [rule: RateLimitRule, key: string]

/** Stops at the first counter that is full, so a refused network uses up no one's email. */
export async function countAttempt(counters: Counter[], { limits }: Context) {
  for (const counter of counters) {
    if (await limits.allow(...counter)) continue
    const waits = await Promise.all(counters.map((each) => limits.findWait(...each)))
    return fail(new TooManyAttempts(say('There have been too many attempts.'), Math.max(...waits)))
  }
}
