import { expect, test } from 'vitest'
import {
  changeBulkEdit,
  changeProduct,
  changeVariant,
  clearOldBulkEdits,
  continueBulkEdits,
  getBulkEdit,
  listAllProducts,
  previewBulkEdit,
} from '~/business/admin/products'
import { listProducts } from '~/business/catalog'
import { addTime, DAY } from '~/business/core/time'
import { importCatalog } from '~/business/transfer'
import { readProduct } from '../support/product-editor'
import { createShop, ok, refused } from '../support/shop'

async function createBulkShop(options = {}) {
  const shop = await createShop(options)
  const run = async (change, input) => change(input, await shop.asSystem())
  async function preview(intent, fields) {
    const { id } = await ok(run(previewBulkEdit, { intent, ...fields }))
    const read = (query = {}) => ok(run(getBulkEdit, { id, ...query }))
    return {
      id,
      read,
      apply: () => ok(run(changeBulkEdit, { intent: 'apply', id })),
      list: async () =>
        (await read()).listing.items.map(({ name, outcome, note }) =>
          `${name} ${outcome} ${note}`.trim(),
        ),
    }
  }
  /** Products named by the keys, whose one variant has those fields. It gives their ids. */
  async function add(variants) {
    const ids = {}
    for (const [name, fields] of Object.entries(variants)) {
      const { id, productId } = await shop.addProduct(name)
      await ok(run(changeVariant, { intent: 'update', id, ...fields }))
      ids[name] = productId
    }
    return ids
  }
  async function readPrices(id) {
    const [{ price, salePrice, compareAtPrice }] = (await readProduct(shop, id)).variants
    return [price, salePrice, compareAtPrice]
  }
  const load = (rows) => ok(run(importCatalog, { file: new TextEncoder().encode(rows.join('\n')) }))
  return { shop, run, preview, add, readPrices, load }
}

const lower = (by, fields = {}) => ({ direction: 'lower', unit: 'percent', by, ...fields })

test('a repricing does what its preview showed, once, and leaves alone what has changed since', async () => {
  const { shop, run, preview, add, readPrices } = await createBulkShop()
  const small = await shop.findVariant('magical-t-shirt')
  const shirt = small.productId
  const { edited, reduced, gone } = await add({ edited: {}, reduced: {}, gone: {} })
  const edit = await preview('reprice', lower('10', { ids: [shirt, edited, reduced, gone] }))

  const [{ prices }] = (await edit.read()).listing.items
  expect(prices.map(({ name, from, to }) => [name, from.price, to.price])).toEqual([
    ['Small', 899, 809],
    ['Medium', 1099, 989],
    ['Large', 1299, 1169],
  ])
  await ok(run(continueBulkEdits, {}))
  const before = await readProduct(shop, shirt)
  expect(before.price).toBe(899)

  const update = async (slug, fields) =>
    ok(run(changeVariant, { intent: 'update', id: (await shop.findVariant(slug)).id, ...fields }))
  await update('edited', { price: 5000 })
  await update('reduced', { salePrice: 950 })
  await ok(run(changeProduct, { intent: 'delete', id: gone }))
  await ok(shop.place(await shop.fillCart([[small, 2]])))

  await Promise.all([edit.apply(), edit.apply()])
  await edit.apply()
  expect(await edit.list()).toEqual([
    'Magical T-Shirt done',
    'edited stale It was changed after the preview.',
    'reduced stale It was changed after the preview.',
    'gone stale It was deleted after the preview.',
  ])
  const after = await readProduct(shop, shirt)
  expect(after).toMatchObject({
    version: before.version + 1,
    price: 809,
    maxPrice: 1169,
    variants: [{ price: 809, stock: 998 }, { price: 989 }, { price: 1169 }],
  })
  expect(after.updatedAt.getTime()).toBeGreaterThan(before.updatedAt.getTime())
  expect(after.variants[0].priceHistory.at(-1)[1]).toBe(809)
  expect([await readPrices(edited), await readPrices(reduced)]).toEqual([
    [5000, null, null],
    [1000, 950, null],
  ])
  const found = await ok(listProducts({ q: 'magical', maxPrice: 809 }, await shop.asVisitor()))
  expect(found.total).toBe(1)
})

test('a repricing never ends or starts a sale, or makes anything free, and says what it leaves', async () => {
  const { shop, run, preview, add, readPrices } = await createBulkShop()
  const products = await add({
    deep: { salePrice: 500, compareAtPrice: 2000 },
    shallow: { salePrice: 900 },
    cheap: { price: 200 },
    free: { price: 0 },
    hidden: { compareAtPrice: 1000 },
  })
  const ids = Object.values(products)
  const cut = await preview('reprice', lower('2.00', { ids, unit: 'amount' }))
  await cut.apply()
  expect(await cut.list()).toEqual([
    expect.stringMatching(/^deep done Its sale price stays/),
    expect.stringMatching(/^shallow refused .*ending the sale/),
    'cheap refused A price would fall to zero or below.',
    'free unchanged What is free stays free.',
    expect.stringMatching(/^hidden done Its compare-at price will now be higher/),
  ])
  expect((await cut.read({ show: 'left' })).listing.items).toHaveLength(2)

  const rise = {
    ids,
    direction: 'raise',
    unit: 'percent',
    by: 25,
    rounding: 'nines',
    allPrices: true,
  }
  await (await preview('reprice', rise)).apply()
  expect(await Promise.all(ids.map(readPrices))).toEqual([
    [999, 599, 2499],
    [1299, 1099, null],
    [299, null, null],
    [0, null, null],
    [999, null, 1299],
  ])

  // A price that was lowered under its sale price has no sale, until it rises again.
  const { dormant } = await add({ dormant: { salePrice: 900 } })
  const { id } = await shop.findVariant('dormant')
  await ok(run(changeVariant, { intent: 'update', id, price: 800 }))
  const waking = await preview('reprice', { ...rise, ids: [dormant], allPrices: false })
  expect(await waking.list()).toEqual([expect.stringMatching(/refused .*starting a sale/)])

  const refuse = async (fields) =>
    (await refused(run(previewBulkEdit, { intent: 'reprice', ids, ...fields }))).map(({ path }) =>
      path.join(),
    )
  for (const by of ['', '0', '-5', '101', 'ten']) expect(await refuse(lower(by))).toEqual(['by'])
  expect(await refuse(lower('1,800', { unit: 'amount' }))).toEqual(['by'])
  expect(await refuse(lower('5', { ids: [] }))).toEqual(['scope'])
})

test('products are unpublished, published, categorised and deleted, with a word about the gift', async () => {
  const { shop, run, preview, add } = await createBulkShop()
  const { one, two } = await add({ one: {}, two: {} })
  const gift = (await shop.findVariant('molecule-pin')).productId
  const countSold = async (query) => (await ok(listProducts(query, await shop.asVisitor()))).total
  const apply = async (intent, fields) => {
    const edit = await preview(intent, fields)
    await edit.apply()
    return edit.list()
  }
  const all = await countSold({})
  expect(await apply('unpublish', { ids: [one, gift] })).toEqual([
    'one done',
    expect.stringMatching(/ done It is the gift/),
  ])
  expect(await countSold({})).toBe(all - 2)
  expect(await apply('publish', { ids: [one, two] })).toEqual(['one done', 'two unchanged'])

  const create = (slug) => shop.write((db) => db.category.create({ data: { slug, name: slug } }))
  const [a, b, c] = [await create('aa'), await create('bb'), await create('cc')]
  const ids = [one, two]
  await apply('categorise', { ids, categoryId: a.id })
  await apply('categorise', { ids, categoryId: b.id, mode: 'add' })
  expect(await readProduct(shop, one)).toMatchObject({ categoryId: a.id, otherCategoryIds: [b.id] })
  await apply('categorise', { ids: [one], categoryId: a.id, mode: 'remove' })
  await apply('categorise', { ids: [two], categoryId: a.id, mode: 'move' })
  expect(await readProduct(shop, one)).toMatchObject({ categoryId: b.id, otherCategoryIds: [] })
  expect([await countSold({ category: 'aa' }), await countSold({ category: 'bb' })]).toEqual([1, 1])

  const late = await preview('categorise', { ids: [one], categoryId: c.id })
  await shop.write((db) => db.category.delete({ where: { id: c.id } }))
  await late.apply()
  expect(await late.list()).toEqual(['one stale The category was deleted after the preview.'])

  expect(await apply('delete', { ids })).toEqual(['one done', 'two done'])
  expect(await countSold({})).toBe(all - 3)
  expect(await shop.db.variant.count({ where: { productId: { in: ids } } })).toBe(0)

  await ok(run(clearOldBulkEdits, {}))
  await late.read()
  const old = addTime(new Date(), -2 * DAY)
  await shop.write((db) => db.bulkEdit.updateMany({ data: { appliedAt: old } }))
  await ok(run(clearOldBulkEdits, {}))
  expect(await refused(run(changeBulkEdit, { intent: 'apply', id: late.id }))).toMatchObject([
    { name: 'NotFound' },
  ])
})

test('the list is sorted and filtered, and all that match are changed by two instances together', async () => {
  const { shop, run, preview, load } = await createBulkShop({ demo: false })
  const products = Array.from({ length: 620 }, (_, n) => ({
    name: `Item ${String((n * 7) % 620).padStart(3, '0')} ${n % 9 ? 'plain' : 'rare'}`,
    vendor: n % 2 ? 'Odd' : 'Even',
    price: 10 + ((n * 11) % 620),
    stock: n % 20 ? (n * 13) % 620 : null,
  }))
  products[1].stock = 0
  await load([
    'Handle,Title,Vendor,Variant Price,Variant Inventory Tracker,Variant Inventory Qty',
    ...products.map(({ name, vendor, price, stock }, n) =>
      [`p${n}`, name, vendor, price, stock === null ? '' : 'shopify', stock].join(),
    ),
  ])
  async function expectListed(query, test, compare = () => 0) {
    const wanted = products.toReversed().filter(test).sort(compare)
    const last = Math.ceil(wanted.length / 25)
    for (const page of new Set([1, Math.max(1, last - 1), last])) {
      const listed = await ok(run(listAllProducts, { ...query, page }))
      expect(
        [listed.listing.total, listed.products.map(({ name }) => name)],
        JSON.stringify(query),
      ).toEqual([wanted.length, wanted.slice(page * 25 - 25, page * 25).map(({ name }) => name)])
    }
  }
  const any = () => true
  const byStock = (sign) => (a, b) =>
    Number(a.stock === null) - Number(b.stock === null) || sign * (a.stock - b.stock)
  const isOdd = ({ vendor }) => vendor === 'Odd'
  await expectListed({ sort: 'nonsense', stock: 'nonsense' }, any)
  await expectListed({ sort: 'name-asc' }, any, (a, b) => a.name.localeCompare(b.name))
  await expectListed({ sort: 'price-desc', vendor: 'Odd' }, isOdd, (a, b) => b.price - a.price)
  await expectListed({ sort: 'stock-asc' }, any, byStock(1))
  await expectListed({ sort: 'stock-desc', vendor: 'Even' }, (one) => !isOdd(one), byStock(-1))
  await expectListed({ stock: 'in' }, ({ stock }) => stock > 0)
  await expectListed({ stock: 'low' }, ({ stock }) => stock !== null && stock <= 5)
  await expectListed({ stock: 'out' }, ({ stock }) => stock === 0)
  await expectListed({ stock: 'untracked' }, ({ stock }) => stock === null)
  const isPlainOdd = (one) => isOdd(one) && one.name.includes('plain')
  await expectListed({ q: 'plain', vendor: 'Odd' }, isPlainOdd)
  await expectListed({ q: 'item', sort: 'price-desc' }, any, (a, b) => b.price - a.price)
  await expectListed({ sort: 'stock-desc', status: 'active' }, any, byStock(-1))
  for (const q of ['rare', 'plain'])
    await expectListed({ q, sort: 'stock-asc' }, ({ name }) => name.includes(q), byStock(1))

  const query = { q: 'item', vendor: 'Odd' }
  const edit = await preview('reprice', {
    scope: 'all',
    query,
    direction: 'raise',
    unit: 'amount',
    by: 1,
  })
  await load(['Handle,Title,Vendor,Variant Price', 'late,Item late,Odd,1'])
  await edit.apply()
  expect(await edit.read()).toMatchObject({
    edit: { listQuery: 'q=item&vendor=Odd' },
    counts: { done: 100, waiting: 210 },
  })
  const other = await createShop({ demo: false, env: shop.env })
  async function work(instance) {
    while ((await ok(continueBulkEdits({}, await instance.asSystem()))).more);
  }
  await Promise.all([work(shop), work(other)])
  expect((await edit.read()).counts).toMatchObject({ done: 310, waiting: 0, stale: 0 })
  const stored = await shop.db.variant.findMany({ orderBy: { id: 'asc' } })
  expect(stored.map(({ price }) => price)).toEqual([
    ...products.map((one) => one.price * 100 + Number(isOdd(one))),
    100,
  ])
  const findFirst = async (sort) => (await ok(run(listAllProducts, { sort }))).products[0].vendor
  expect([await findFirst('changed-desc'), await findFirst('changed-asc')]).toEqual(['Odd', 'Even'])
})
