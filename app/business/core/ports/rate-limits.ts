export type AccountAttempt = 'password' | 'signUp' | 'reset' | 'verification'

export type RateLimitRule =
  | 'couponGuess'
  | 'newCart'
  | 'requestByKey'
  | 'missedSearch'
  | 'cardOrderByNetwork'
  | 'unpaidOrderByNetwork'
  | 'unpaidOrderByEmail'
  | 'linkByNetwork'
  | 'withdrawalByNetwork'
  | 'withdrawalByEmail'
  | 'passwordByBrowser'
  | 'codeByNetwork'
  | 'codeByAccount'
  | 'codeByAccountDaily'
  | `${AccountAttempt}By${'Network' | 'Email'}`

export interface RateLimits {
  /** Counts `attempts` against the key, and says whether it is still within the rule. */
  allow: (rule: RateLimitRule, key: string, attempts?: number) => Promise<boolean>
  /** The seconds until one more attempt will be allowed. Zero if it is now. */
  findWait: (rule: RateLimitRule, key: string) => Promise<number>
  forget: (rule: RateLimitRule, key: string) => Promise<void>
}
