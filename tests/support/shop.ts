// A shop in this process, on a real database, for calling domain functions directly.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { changeCart, createCart } from '~/business/cart'
import { placeProducts } from '~/business/catalog/categories/place-products'
import { deriveProductFields } from '~/business/catalog/derive-product-fields'
import { checkOut } from '~/business/checkout'
import { isExpectedError } from '~/compose'
import { parseConfig } from '~/server/config'
import { openShop } from '~/server/open-shop'
import { openDatabase } from '~/services/database'
import { SQLITE_FILE } from '~/services/database/sqlite'
import { seedDemo } from '../../prisma/demo/seed'
import { createDatabase, onPostgres } from './database'

export const US = {
  name: 'Test Shopper',
  line1: '1 Example Street',
  city: 'Springfield',
  region: 'IL',
  postalCode: '62701',
  country: 'US',
}
export const DE = {
  name: 'Test Shopper',
  line1: 'Beispielweg 1',
  city: 'Berlin',
  postalCode: '10115',
  country: 'DE',
}

/** The data of a result that must have succeeded. */
export async function ok(pending) {
  const result = await pending
  if (!result.success) throw result.errors[0]
  return result.data
}

/** The errors of a result that the shop must have refused. A crash is no refusal. */
export async function refused(pending) {
  const result = await pending
  expect(result.success).toBe(false)
  for (const error of result.errors) if (!isExpectedError(error)) throw error
  return result.errors.map(({ name, message, path }) => ({ name, message, path }))
}

/** The errors of a result that a fault, and not a rule, must have ended. */
export async function crashed(pending) {
  const { errors } = await pending
  expect(errors.some((error) => !isExpectedError(error))).toBe(true)
  return errors
}

const preparedFiles = new Map()

async function prepareFile(dataDir, demo) {
  const database = await openDatabase({ dataDir, onQuery: () => undefined })
  if (demo) await seedDemo(database)
  await database.close()
  return readFileSync(join(dataDir, SQLITE_FILE))
}

/** Migrating and seeding take longer than most tests, so each gets a copy of one prepared file. */
async function createPreparedDatabase(demo) {
  const database = await createDatabase()
  if (onPostgres) return database
  const { DATA_DIR } = database.env
  if (preparedFiles.has(demo)) writeFileSync(join(DATA_DIR, SQLITE_FILE), preparedFiles.get(demo))
  else preparedFiles.set(demo, await prepareFile(DATA_DIR, demo))
  return database
}

/** Closed and removed when the test ends. Pass another's `env` for a second instance on its database. */
export async function createShop({ demo = true, env: settings = {}, onQuery = undefined } = {}) {
  const database = settings.DATA_DIR ? null : await createPreparedDatabase(demo)
  const env = { LOG_LEVEL: 'silent', ...database?.env, ...settings }
  const shop = await openShop(parseConfig(demo ? 'demo' : 'shop', env), onQuery)
  onTestFinished(async () => {
    await shop.close()
    await database?.remove()
  })
  if (demo) await seedDemo(shop.database)

  const db = shop.database.reader
  const write = shop.database.transact
  /** A context is one request: get a new one for each call. */
  const asVisitor = (visitor = {}) =>
    shop.createVisitorContext({
      network: '127.0.0.1',
      loginToken: null,
      cartToken: null,
      ...visitor,
    })
  const asSystem = () => shop.createSystemContext('Test')

  const findVariant = (slug, position = 0) =>
    db.variant.findFirstOrThrow({ where: { product: { slug }, position } })

  /** A product with one variant, which is returned. */
  async function addProduct(
    slug,
    { price = 1000, stock = 100, backorder = false, ...fields } = {},
  ) {
    const variant = { optionValues: [], price, stock, backorder }
    const product = { slug, name: slug, description: '', optionNames: [], images: [], ...fields }
    const derived = deriveProductFields({ ...product, variants: [variant] }, new Date())
    await write(async (db) => {
      const data = { ...product, ...derived, variants: { create: variant } }
      await placeProducts({ productIds: [(await db.product.create({ data })).id] }, { db })
    })
    return findVariant(slug)
  }

  /** A cart that is ready to place. `lines` is a list of [variant, quantity]. */
  async function fillCart(
    lines,
    { code = '', address = US, email = 'shopper@example.com', visitor = {} } = {},
  ) {
    const { token: cartToken } = await ok(createCart({}, await asVisitor(visitor)))
    for (const [variant, quantity] of lines) {
      await ok(
        changeCart(
          { intent: 'add', cartToken, variantId: variant.id, quantity },
          await asVisitor(visitor),
        ),
      )
    }
    if (code)
      await ok(changeCart({ intent: 'applyCoupon', cartToken, code }, await asVisitor(visitor)))
    return ok(
      checkOut({ intent: 'setAddress', cartToken, email, address }, await asVisitor(visitor)),
    )
  }

  const place = async (cart, { paymentMethod = 'test', visitor = {} } = {}) =>
    checkOut(
      { intent: 'place', cartToken: cart.token, paymentMethod, expectedTotal: cart.totals.total },
      await asVisitor(visitor),
    )

  return { ...shop, env, db, write, asVisitor, asSystem, findVariant, addProduct, fillCart, place }
}
