import { RateLimiterMemory, type RateLimiterAbstract } from 'rate-limiter-flexible'
import type { RateLimitRule, RateLimits } from '~/business/context'

const MINUTE = 60

export function createRateLimits(enabled: boolean): RateLimits {
  const limiters: Record<RateLimitRule, RateLimiterAbstract> = {
    // In memory, since a coupon can be guessed while browsing, and browsing writes nothing.
    couponGuess: new RateLimiterMemory({ points: 20, duration: 10 * MINUTE }),
  }
  return {
    async allow(rule, key, attempts = 1) {
      if (!enabled) return true
      const { consumedPoints } = await limiters[rule].penalty(key, attempts)
      return consumedPoints <= limiters[rule].points
    },
  }
}
