import type { Actor } from './actor'
import type { Cart, Reader, Writer } from './database'
import type { BulkWrites } from './ports/bulk-writes'
import type { CardProvider } from './ports/card-provider'
import type { Images } from './ports/images'
import type { Installation } from './ports/installation'
import type { Internet } from './ports/internet'
import type { Ledger } from './ports/ledger'
import type { Mailer } from './ports/mailer'
import type { Memory, Source } from './ports/memory'
import type { Printer } from './ports/printer'
import type { RateLimits } from './ports/rate-limits'
import type { Search } from './ports/search'
import type { Tally } from './ports/tally'
import type { Settings } from './settings/read-settings'

/** Everything that a domain function may know of the world. app/services implements it. */
export interface Context extends Memory {
  db: Reader
  /** Only a transaction has it. It is named here so that a type error explains `db` first. */
  bulk?: unknown
  /** Used through `transaction`. The work is repeated after a deadlock; nested calls join in. */
  transact: <T>(work: (context: WriteContext) => Promise<T>) => Promise<T>
  search: Search
  /** Searches that found nothing, until they are saved. */
  missedSearches: Tally
  ledger: Ledger
  limits: RateLimits
  payments: Payments
  images: Images
  internet: Internet
  mail: Mailer
  printer: Printer
  installation: Installation
  /** Who may use the inspector. */
  inspector: 'nobody' | 'staff' | 'everyone'
  now: () => Date
  /** The shop's URL for links in mail and markup, without a closing slash. */
  publicUrl: string
  shop: Settings
  actor: Actor
  visitor: Visitor
  /** Set while staff enter an order for a customer, who may have paid them already. */
  entry?: { isPaid: boolean }
  /** Set inside `timeout`. */
  signal?: AbortSignal
}

/** What `transaction` hands to its steps. A step that asks for it cannot run outside one. */
export interface WriteContext extends Context {
  db: Writer
  bulk: BulkWrites
}

export type { Source }

export interface Visitor {
  /** The network that the request came from, for rate limits. */
  network: string
  loginToken: string | null
  /** Only the admin API reads one. */
  apiKey?: string | null
  /** Which accounts this browser has signed in to before. Programs have none. */
  browserMarks?: string | null
  cartToken: string | null
  /** The visitor's open cart as it was when the request began: for showing, not for changing. */
  cart: Cart | null
}

export interface Payments {
  /** Whether the demo's pretend payment is offered. */
  test: boolean
  /** Null until its keys are set. */
  card: CardProvider | null
}
