import {
  RateLimiterMemory,
  RateLimiterPrisma,
  type RateLimiterAbstract,
} from 'rate-limiter-flexible'
import type { RateLimitRule, RateLimits } from '~/business/core/ports/rate-limits'
import { hashToken } from '~/business/core/tokens'
import type { Database } from './database'

const MINUTE = 60
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR

/** Counted in memory, by each instance: they are met while browsing, so they must cost no query. */
const LOCAL_RULES = {
  couponGuess: { points: 20, duration: 10 * MINUTE },
  missedSearch: { points: 30, duration: 10 * MINUTE },
  newCart: { points: 300, duration: 10 * MINUTE },
  requestByKey: { points: 3000, duration: MINUTE },
}

type LocalRule = keyof typeof LOCAL_RULES
type SharedRule = Exclude<RateLimitRule, LocalRule>

const isLocal = (rule: RateLimitRule): rule is LocalRule => rule in LOCAL_RULES

/** Counted in the database, so that every instance agrees and a restart forgets nothing. */
const SHARED_RULES: Record<SharedRule, { points: number; duration: number }> = {
  passwordByNetwork: { points: 30, duration: 15 * MINUTE },
  passwordByEmail: { points: 10, duration: 15 * MINUTE },
  passwordByBrowser: { points: 10, duration: 15 * MINUTE },
  codeByNetwork: { points: 30, duration: 15 * MINUTE },
  codeByAccount: { points: 5, duration: 15 * MINUTE },
  codeByAccountDaily: { points: 20, duration: DAY },
  signUpByNetwork: { points: 20, duration: HOUR },
  signUpByEmail: { points: 5, duration: HOUR },
  resetByNetwork: { points: 20, duration: HOUR },
  resetByEmail: { points: 5, duration: HOUR },
  verificationByNetwork: { points: 20, duration: HOUR },
  verificationByEmail: { points: 5, duration: HOUR },
  linkByNetwork: { points: 30, duration: 15 * MINUTE },
  withdrawalByNetwork: { points: 20, duration: HOUR },
  withdrawalByEmail: { points: 5, duration: HOUR },
  cardOrderByNetwork: { points: 200, duration: HOUR },
  unpaidOrderByNetwork: { points: 60, duration: DAY },
  unpaidOrderByEmail: { points: 10, duration: DAY },
}

type Transact = Database['transact']

/** Returns a function that gives the limits for a `transact`, so that they can join an open one. */
export function createRateLimits(enabled: boolean): (transact: Transact) => RateLimits {
  const localLimiters = {
    couponGuess: new RateLimiterMemory(LOCAL_RULES.couponGuess),
    missedSearch: new RateLimiterMemory(LOCAL_RULES.missedSearch),
    newCart: new RateLimiterMemory(LOCAL_RULES.newCart),
    requestByKey: new RateLimiterMemory(LOCAL_RULES.requestByKey),
  }
  return (transact) => bindLimits(transact, localLimiters, enabled)
}

function bindLimits(
  transact: Transact,
  localLimiters: Record<LocalRule, RateLimiterMemory>,
  enabled: boolean,
): RateLimits {
  function withLimiter<T>(
    rule: RateLimitRule,
    work: (limiter: RateLimiterAbstract) => Promise<T>,
  ): Promise<T> {
    if (isLocal(rule)) return work(localLimiters[rule])
    const options = { keyPrefix: rule, tableName: 'rateLimit', clearExpiredByTimeout: false }
    return transact((storeClient) =>
      work(new RateLimiterPrisma({ ...SHARED_RULES[rule], ...options, storeClient })),
    )
  }

  // Keys are hashed, so that the table is no list of emails and networks.
  return {
    async allow(rule, key, attempts = 1) {
      if (!enabled) return true
      return withLimiter(rule, async (limiter) => {
        const { consumedPoints } = await limiter.penalty(hashToken(key), attempts)
        return consumedPoints <= limiter.points
      })
    },
    findWait: (rule, key) =>
      withLimiter(rule, async (limiter) => {
        const count = await limiter.get(hashToken(key))
        const isUsedUp = count !== null && count.consumedPoints >= limiter.points
        return isUsedUp ? Math.ceil(count.msBeforeNext / 1000) : 0
      }),
    async forget(rule, key) {
      await withLimiter(rule, (limiter) => limiter.delete(hashToken(key)))
    },
  }
}
