// Shops to measure: the demo's data, with generated products and orders on top.
import { hashPassword } from '~/business/accounts/passwords'
import { recountCustomers } from '~/business/admin/customers'
import { placeProducts } from '~/business/catalog/categories/place-products'
import { deriveProductFields } from '~/business/catalog/derive-product-fields'
import { toSearchText } from '~/business/core/text/words'
import { addTime, DAY } from '~/business/core/time'
import { createToken } from '~/business/core/tokens'
import { fromSuccess } from '~/compose'
import { parseConfig } from '~/server/config'
import { openShop } from '~/server/open-shop'
import { seedDemo } from '../../prisma/demo/seed'
import { createDatabase } from '../support/database'

const BATCH = 1000

export const STAFF = { email: 'staff@example.com', password: createToken() }

let state = 1
/** Seeded, so that every run builds the same shops. */
export function pickBelow(limit) {
  state = (state * 48271) % 2147483647
  return state % limit
}
export const pick = (list) => list[pickBelow(list.length)]

const makeWord = () =>
  Array.from({ length: 3 }, () => pick('bdfgklmnprstvz') + pick('aeiou')).join('')
const writeWords = (count) => Array.from({ length: count }, () => pick(WORDS)).join(' ')

/** The same for every size of shop. A product has 15 of them, so each finds about 0.75% of products. */
export const WORDS = Array.from({ length: 2000 }, makeWord)

/** What a product is, and what it is filtered by. Each kind is in the name of 5% of the products. */
export const KINDS = WORDS.slice(0, 20).map((word) => `${word}n`)
export const VENDORS = Array.from({ length: 200 }, (_, n) => `Maker ${n}`)
export const SIZES = ['S', 'M', 'L']
export const COLORS = 'Black White Grey Red Blue Green Yellow Brown Pink Orange Teal Navy'.split(
  ' ',
)
export const MATERIALS = 'Cotton Linen Wool Steel Oak Glass Paper Leather'.split(' ')

export async function seedShop({ products, postgres = false, tags = '', ...counts }) {
  const { orders = 0, categories: moreCategories = 0, taxRates = 0 } = counts
  const database = await createDatabase({ postgres })
  const shop = await openShop(parseConfig('demo', database.env))
  const write = shop.database.transact
  await seedDemo(shop.database)
  if (moreCategories > 0) await write((db) => addCategories(db, moreCategories))
  if (taxRates > 0) await write((db) => addTaxRates(db, taxRates))
  const categories = await shop.database.reader.category.findMany()

  const variantIds = []
  for (let from = 0; from < products; from += BATCH) {
    variantIds.push(
      ...(await write((db) =>
        addProducts(db, from, Math.min(BATCH, products - from), categories, tags),
      )),
    )
  }
  for (let from = 0; from < orders; from += BATCH) {
    await write((db) => addOrders(db, from, Math.min(BATCH, orders - from), orders, variantIds))
  }
  const passwordHash = await hashPassword(STAFF.password)
  await write((db) => addStaff(db, passwordHash))
  await settle(shop)
  await shop.close()
  return {
    ...database,
    products,
    orders,
    taxRates,
    variantIds,
    categories: categories.map(({ slug }) => slug),
  }
}

/** What PostgreSQL's autovacuum and the background work would have done while a real shop grew. */
export async function settle({ database, createSystemContext }) {
  const analyze = () =>
    database.provider === 'postgresql' && database.transact((db) => db.$executeRawUnsafe('ANALYZE'))
  await analyze()
  const system = await createSystemContext('Benchmark')
  while ((await fromSuccess(recountCustomers)({}, system)).more);
  await analyze()
}

/** Plain SQL, since Prisma takes minutes over half a million rows. Returns their ids. */
export async function insertRows(db, table, rows) {
  function toLiteral(value) {
    if (value instanceof Date) return `'${value.toISOString().replace('Z', '+00:00')}'`
    if (value === null || typeof value === 'number' || typeof value === 'boolean')
      return String(value)
    return `'${(typeof value === 'string' ? value : JSON.stringify(value)).replaceAll("'", "''")}'`
  }
  const columns = Object.keys(rows[0])
  const values = rows.map((row) => `(${columns.map((column) => toLiteral(row[column]))})`)
  const sql = `INSERT INTO "${table}" (${columns.map((column) => `"${column}"`)}) VALUES ${values} RETURNING "id"`
  return (await db.$queryRawUnsafe(sql)).map(({ id }) => Number(id))
}

/** Three levels: each category has ten below it. */
async function addCategories(db, count) {
  const ids = []
  const atTop = Math.ceil(count / 111)
  while (ids.length < count) {
    const parentId = ids.length < atTop ? null : ids[Math.floor((ids.length - atTop) / 10)]
    const row = { slug: `shelf-${ids.length}`, name: writeWords(2), parentId }
    ids.push(...(await insertRows(db, 'Category', [row])))
  }
}

export const toZipCode = (index) => String(10_000 + index)

async function addTaxRates(db, count) {
  const rates = Array.from({ length: count }, (_, index) => ({
    ...{ country: 'US', postalCodes: toZipCode(index), postalPrefix: toZipCode(index) },
    ...{ rate: 10_000 + 1000 * pickBelow(40), priority: 2 },
  }))
  await insertRows(db, 'TaxRate', rates)
}

async function addProducts(db, from, count, categories, tags) {
  const drafts = Array.from({ length: count }, (_, index) => {
    const price = 500 + pickBelow(20_000)
    const variants = SIZES.map((size, position) => ({
      position,
      sku: `K-${from + index}-${size}`,
      optionValues: [size, pick(COLORS)],
      price: price + position * 100,
      stock: 1_000_000,
    }))
    const product = {
      slug: `item-${from + index}`,
      name: `${writeWords(3)} ${pick(KINDS)}`,
      vendor: pick(VENDORS),
      attributes: [{ name: 'Material', values: [pick(MATERIALS)] }],
      description: `<p>${writeWords(12)}</p>`,
      tags,
    }
    const images = [{ src: '/demo/atom-sticker.svg', alt: product.name, width: 400, height: 400 }]
    const row = {
      ...product,
      ...deriveProductFields({ ...product, variants }, new Date()),
      images,
      optionNames: ['Size', 'Color'],
      categoryId: pick(categories).id,
    }
    return { row, variants }
  })
  const created = await insertRows(
    db,
    'Product',
    drafts.map(({ row }) => ({ ...row, updatedAt: new Date() })),
  )
  await placeProducts({ productIds: created }, { db })
  const data = drafts.flatMap(({ variants }, index) =>
    variants.map((variant) => ({ ...variant, productId: created[index] })),
  )
  return insertRows(db, 'Variant', data)
}

/** Spread over two years. Most have been shipped. */
async function addOrders(db, from, count, all, variantIds) {
  const data = Array.from({ length: count }, (_, index) => {
    const createdAt = addTime(new Date(), -730 * DAY * (1 - (from + index) / all))
    const address = {
      name: writeWords(2),
      line1: '1 Example Street',
      line2: '',
      city: 'Springfield',
      region: 'IL',
      postalCode: '62701',
      country: 'US',
    }
    const email = `buyer${from + index}@example.com`
    const amounts = {
      currency: 'USD',
      pricesIncludeTax: false,
      taxRate: 0,
      subtotal: 1000,
      discount: 0,
      shipping: 499,
      shippingTax: 0,
      tax: 0,
      total: 1499,
    }
    return {
      ...amounts,
      token: createToken(),
      cartToken: createToken(),
      status: pickBelow(10) === 0 ? 'paid' : 'shipped',
      email,
      address,
      searchText: toSearchText(email, address.name),
      shippingMethod: 'Standard',
      paymentMethod: 'manual',
      createdAt,
      updatedAt: createdAt,
      paidAt: createdAt,
    }
  })
  const created = await insertRows(db, 'Order', data)
  const line = {
    slug: 'item-0',
    name: 'Item',
    variantName: 'S',
    quantity: 1,
    unitPrice: 1000,
    discount: 0,
    tax: 0,
    total: 1000,
    stockTaken: 1,
  }
  await insertRows(
    db,
    'OrderLine',
    created.map((orderId) => ({ ...line, orderId, variantId: pick(variantIds) })),
  )
  await insertRows(
    db,
    'Invoice',
    created.map((orderId, index) => ({
      ...{ kind: 'invoice', number: `OLD-${orderId}`, prefix: 'OLD-', serial: orderId },
      ...{ orderId, position: 1, testMode: false, issuedAt: data[index].paidAt, country: 'US' },
      ...{ net: 1499, shipping: 499, tax: 0, total: 1499, printout: {} },
    })),
  )
}

async function addStaff(db, passwordHash) {
  await db.user.create({ data: { email: STAFF.email, name: 'Staff', role: 'staff', passwordHash } })
}
