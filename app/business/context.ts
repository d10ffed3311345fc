import type { Actor } from './accounts/actor'
import type { ProductSort } from './catalog/product'
import type { Cart, OrderStatus, ProductStatus, Reader, Writer } from './database'
import type { Mailer } from './mail/mailer'
import type { CardProvider } from './payments/card-provider'
import type { Settings } from './settings/read-settings'

/** Everything that a domain function may know of the world. app/services implements it. */
export interface Context {
  db: Reader
  /** Used through `transaction`. The work is repeated after a deadlock; nested calls join in. */
  transact: <T>(work: (context: WriteContext) => Promise<T>) => Promise<T>
  /**
   * Keeps what `read` returns until the merchant next changes something. Only for the tables with
   * a revision trigger: never for variants, coupons or anything personal.
   */
  remember: <T>(key: string, read: (db: Reader) => Promise<T>) => Promise<T>
  search: Search
  limits: RateLimits
  payments: Payments
  images: Images
  mail: Mailer
  /** Who may use the inspector. */
  inspector: 'nobody' | 'staff' | 'everyone'
  now: () => Date
  /** The shop's address for links in mail and markup, without a closing slash. */
  publicUrl: string
  shop: Settings
  actor: Actor
  visitor: Visitor
  /** Set inside `timeout`. */
  signal?: AbortSignal
}

/** What `transaction` hands to its steps. A step that asks for it cannot run outside one. */
export interface WriteContext extends Context {
  db: Writer
}

export interface Visitor {
  /** The network that the request came from, for rate limits. */
  network: string
  loginToken: string | null
  cartToken: string | null
  /** The visitor's open cart as it was when the request began: for showing, not for changing. */
  cart: Cart | null
}

export type ImageProblem = 'format' | 'pixels' | 'damaged'

export interface Images {
  /**
   * An upright WebP without metadata for each width, narrowest first. Nothing is enlarged, so a
   * small picture gives fewer. This is slow: never call it in a transaction.
   */
  resize: (
    file: Uint8Array,
    limits: { widths: number[]; maxPixels: number },
  ) => Promise<{ width: number; height: number; data: Uint8Array<ArrayBuffer> }[] | ImageProblem>
}

export interface Slice {
  skip: number
  take: number
}

/** Full-text search. A row matches when each of the words starts one of its own. */
export interface Search {
  findProducts: (
    query: Slice & {
      words: string[]
      sort: ProductSort
      status?: ProductStatus
      categoryId?: number
    },
  ) => Promise<{ ids: number[]; total: number }>
  /** Newest first. */
  findOrders: (query: {
    words: string[]
    ids: { gte: number; lte: number }
    take: number
    status?: OrderStatus
    hasAlert?: boolean
  }) => Promise<number[]>
}

export type AccountAttempt = 'password' | 'signUp' | 'reset' | 'verification'
export type RateLimitRule =
  'couponGuess' | 'linkByNetwork' | `${AccountAttempt}By${'Network' | 'Address'}`

export interface RateLimits {
  /** Counts `attempts` against the key, and says whether it is still within the rule. */
  allow: (rule: RateLimitRule, key: string, attempts?: number) => Promise<boolean>
  forget: (rule: RateLimitRule, key: string) => Promise<void>
}

export interface Payments {
  /** Whether the demo's pretend payment is offered. */
  test: boolean
  /** Null until its keys are set. */
  card: CardProvider | null
}
