// Wires the services into the context that domain functions receive.
import { findActor } from '~/business/accounts/find-actor'
import { findOpenCart, keepOwnCart } from '~/business/cart/open-cart'
import type { Actor } from '~/business/core/actor'
import type { Context, Visitor, WriteContext } from '~/business/core/context'
import type { Memory } from '~/business/core/ports/memory'
import { readSettings } from '~/business/core/settings/read-settings'
import { countQuery } from '~/compose'
import { openDatabase, type Database } from '~/services/database'
import { createBulkWrites } from '~/services/database/bulk-writes'
import { images } from '~/services/images'
import { createInstallation } from '~/services/installation'
import { createInternet, createNetwork } from '~/services/internet'
import { createLedger } from '~/services/ledger'
import { createMailer } from '~/services/mail'
import { createMemory } from '~/services/memory'
import { printer } from '~/services/printer'
import { createRateLimits } from '~/services/rate-limits'
import { createSearch } from '~/services/search'
import { createStripe } from '~/services/stripe'
import { createTally } from '~/services/tally'
import type { Config } from './config'
import { keepPricesCurrent } from './keep-prices-current'
import { createLogger, type Logger } from './log'

export interface Shop {
  config: Config
  log: Logger
  database: Database
  /** Shared by every context. */
  services: Services
  createVisitorContext: (visitor: Omit<Visitor, 'cart'>) => Promise<Context>
  /** For the command line and background work, which may do all that the owner may. */
  createSystemContext: (name: string) => Promise<Context>
  /** That of the latest context, for an answer that must do without the database. */
  getLastLocale: () => string
  close: () => Promise<void>
}

type Services = Omit<Context, keyof Memory | 'transact' | 'shop' | 'actor' | 'visitor'>

const NO_VISITOR: Visitor = { network: 'local', loginToken: null, cartToken: null, cart: null }

export async function openShop(config: Config, onQuery: () => void = countQuery): Promise<Shop> {
  const log = createLogger(config)
  const database = await openDatabase({
    url: config.DATABASE_URL,
    dataDir: config.DATA_DIR,
    onQuery,
  })
  const stores = { db: database.reader, search: createSearch(database) }
  const refreshMemory = createMemory(database, stores, config.CACHE)
  const bindLimits = createRateLimits(config.RATE_LIMIT)
  const services: Services = {
    ...stores,
    images,
    internet: createInternet(createNetwork(config.ALLOW_PRIVATE_FETCH)),
    ledger: createLedger(database),
    missedSearches: createTally(),
    limits: bindLimits(database.transact),
    payments: { test: config.mode === 'demo', card: createStripe(config, log) },
    mail: createMailer(config),
    printer,
    installation: createInstallation(database, config.TRUST_PROXY !== 0),
    inspector: findInspectorAudience(config),
    now: () => new Date(),
    publicUrl: config.PUBLIC_URL ?? toLocalUrl(config.HOST, config.PORT),
  }

  const withCurrentPrices = keepPricesCurrent(log)
  let lastLocale = 'en'

  function createContext(actor: Actor, visitor: Visitor): Promise<Context> {
    return withCurrentPrices(() => buildContext(actor, visitor))
  }

  async function buildContext(actor: Actor, visitor: Visitor): Promise<Context> {
    const memory = await refreshMemory()
    const context: Context = {
      ...services,
      ...memory,
      shop: await memory.remember(readSettings),
      actor,
      visitor,
      transact: (work) =>
        database.transact((db) => {
          const inner: WriteContext = {
            ...context,
            db,
            bulk: createBulkWrites(database.provider, db),
            limits: bindLimits((nested) => nested(db)),
            transact: (nested) => nested(inner),
          }
          return work(inner)
        }),
    }
    lastLocale = context.shop.locale
    return context
  }

  return {
    config,
    log,
    database,
    services,
    async createVisitorContext(visitor) {
      const [actor, cart] = await Promise.all([
        findActor(visitor, services),
        findOpenCart(visitor, services),
      ])
      return createContext(actor, keepOwnCart({ ...visitor, cart }, actor))
    },
    createSystemContext: (name) => createContext({ role: 'system', name }, NO_VISITOR),
    getLastLocale: () => lastLocale,
    close: () => database.close(),
  }
}

function findInspectorAudience({ mode, INSPECTOR }: Config): Context['inspector'] {
  if (mode === 'demo') return INSPECTOR === false ? 'nobody' : 'everyone'
  return INSPECTOR ? 'staff' : 'nobody'
}

export function toLocalUrl(host: string, port: number): string {
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`
}
