import {
  RateLimiterMemory,
  RateLimiterPrisma,
  type RateLimiterAbstract,
} from 'rate-limiter-flexible'
import type { RateLimitRule, RateLimits } from '~/business/context'
import { hashToken } from '~/business/tokens'
import type { Database } from './database'

const MINUTE = 60
const HOUR = 60 * MINUTE

type SharedRule = Exclude<RateLimitRule, 'couponGuess'>

/** Counted in the database, so that every instance agrees and a restart forgets nothing. */
const SHARED_RULES: Record<SharedRule, { points: number; duration: number }> = {
  passwordByNetwork: { points: 30, duration: 15 * MINUTE },
  passwordByAddress: { points: 10, duration: 15 * MINUTE },
  signUpByNetwork: { points: 20, duration: HOUR },
  signUpByAddress: { points: 5, duration: HOUR },
  resetByNetwork: { points: 20, duration: HOUR },
  resetByAddress: { points: 5, duration: HOUR },
  verificationByNetwork: { points: 20, duration: HOUR },
  verificationByAddress: { points: 5, duration: HOUR },
  linkByNetwork: { points: 30, duration: 15 * MINUTE },
}

async function count(limiter: RateLimiterAbstract, key: string, attempts: number) {
  const { consumedPoints } = await limiter.penalty(key, attempts)
  return consumedPoints <= limiter.points
}

export function createRateLimits(database: Database, enabled: boolean): RateLimits {
  // In memory, since a coupon can be guessed while browsing, and browsing writes nothing.
  const couponGuesses = new RateLimiterMemory({ points: 20, duration: 10 * MINUTE })
  return {
    async allow(rule, key, attempts = 1) {
      if (!enabled) return true
      if (rule === 'couponGuess') return count(couponGuesses, key, attempts)
      return database.transact((db) => {
        const limiter = new RateLimiterPrisma({
          ...SHARED_RULES[rule],
          keyPrefix: rule,
          storeClient: db,
          tableName: 'rateLimit',
          clearExpiredByTimeout: false,
        })
        return count(limiter, hashToken(key), attempts)
      })
    },
  }
}
