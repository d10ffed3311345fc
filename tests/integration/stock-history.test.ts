import { expect, test } from 'vitest'
import { changeOrder } from '~/business/admin/orders'
import { addProduct, changeVariant, getStockHistory } from '~/business/admin/products'
import { changeImport, importCatalog, runNextImport, uploadImport } from '~/business/transfer'
import { addUser } from '../support/accounts'
import { openVariants, readProduct } from '../support/product-editor'
import { createShop, ok, refused } from '../support/shop'

async function createStockShop() {
  const shop = await createShop({ env: { RATE_LIMIT: 'off' } })
  const { user, loginToken } = await addUser(shop, 'staff')
  const asStaff = () => shop.asVisitor({ loginToken })
  const read = async (id, page = 1) =>
    (await ok(getStockHistory({ id, page }, await asStaff()))).history
  return {
    shop,
    asStaff,
    read,
    staff: `${user.name} (${user.email})`,
    change: async (id, intent, fields) => changeVariant({ id, intent, ...fields }, await asStaff()),
    sell: async (id, quantity) => ok(shop.place(await shop.fillCart([[{ id }, quantity]]))),
    /** Oldest first. */
    list: async (id) =>
      (await read(id)).changes
        .toReversed()
        .map(({ cause, orderNumber, reason, actor, by, after }) => [
          [cause, orderNumber, reason].filter(Boolean).join(' '),
          actor,
          by,
          after,
        ]),
  }
}

const toBytes = (text) => new TextEncoder().encode(text)

test('the history says what changed the stock, who, when, by how much and to what', async () => {
  const { shop, asStaff, staff, change, sell, list, read } = await createStockShop()
  const start = Date.now()
  const form = { intent: 'create', name: 'Jug', status: 'active', price: '5', sku: 'J1', stock: 10 }
  const { id: productId } = await ok(addProduct(form, await asStaff()))
  const { id } = await shop.findVariant('jug')

  const [first, second] = [await sell(id, 3), await sell(id, 2)]
  await ok(changeOrder({ intent: 'cancel', number: first.number }, await asStaff()))
  const line = await shop.db.orderLine.findFirstOrThrow({
    where: { order: { token: second.token } },
  })
  const refund = {
    by: 'lines',
    key: 'once',
    lines: [{ lineId: line.id, quantity: 1 }],
    restock: true,
  }
  await ok(changeOrder({ intent: 'refund', number: second.number, ...refund }, await asStaff()))
  await ok(change(id, 'adjustStock', { by: '-2', reason: 'Broken' }))
  await ok((await openVariants(shop, productId)).save([{ stock: '20' }]))
  await ok(importCatalog({ file: toBytes('SKU,Stock\nJ1,30') }, await shop.asSystem()))
  await ok(change(id, 'setStock', { stock: null }))
  await sell(id, 1)
  await ok(change(id, 'setStock', { stock: 4, reason: 'Counted' }))
  // None of these changes the stock.
  await ok(change(id, 'setStock', { stock: 4 }))
  await ok(change(id, 'update', { price: 600 }))
  await refused(shop.place({ ...(await shop.fillCart([[{ id }, 1]])), totals: { total: 1 } }))

  expect(await list(id)).toEqual([
    ['creation', staff, 10, 10],
    [`order ${first.number}`, 'Customer', -3, 7],
    [`order ${second.number}`, 'Customer', -2, 5],
    [`cancellation ${first.number}`, staff, 3, 8],
    [`refund ${second.number}`, staff, 1, 9],
    ['adjustment Broken', staff, -2, 7],
    ['edit', 'Test', 13, 20],
    ['import', 'Test', 10, 30],
    ['adjustment', staff, -30, null],
    ['adjustment Counted', staff, 4, 4],
  ])
  const { changes, opening } = await read(id)
  expect(opening).toBe(null)
  for (const { createdAt } of changes) expect(Date.parse(createdAt)).toBeGreaterThanOrEqual(start)

  // A large file is left to background work, which acts in the name of whoever started it.
  const file = new File(
    [`Name,SKU,Price,Stock,Description\nUrn,U1,5,6,${'x '.repeat(110_000)}`],
    'a.csv',
  )
  const job = await ok(uploadImport({ intent: 'upload', file }, await asStaff()))
  await ok(runNextImport({}, await shop.asSystem()))
  await ok(changeImport({ intent: 'start', id: job.id, attempt: 1 }, await asStaff()))
  await ok(runNextImport({}, await shop.asSystem()))
  expect(await list((await shop.findVariant('urn')).id)).toEqual([['import', staff, 6, 6]])
})

test('sales and adjustments at once leave a history without a gap, in pages', async () => {
  const { shop, change, read } = await createStockShop()
  const small = await shop.findVariant('magical-t-shirt')
  expect(await read(small.id)).toMatchObject({ changes: [], opening: 1000 })

  const carts = []
  for (let count = 0; count < 8; count++) carts.push(await shop.fillCart([[small, 3]]))
  await Promise.all([
    ...carts.map((cart) => ok(shop.place(cart))),
    ...Array.from({ length: 44 }, () => ok(change(small.id, 'adjustStock', { by: 1 }))),
  ])

  const pages = [await read(small.id), await read(small.id, 2)]
  expect(pages.map(({ changes, opening }) => [changes.length, opening])).toEqual([
    [50, null],
    [2, 1000],
  ])
  const changes = pages.flatMap((page) => page.changes)
  expect(changes.map(({ after }) => after)).toEqual([
    1020,
    ...changes.slice(0, -1).map(({ before }) => before),
  ])
  expect((await shop.findVariant('magical-t-shirt')).stock).toBe(1020)
})

test('one variant is changed field by field, and bad changes are refused by name', async () => {
  const { shop, change, sell } = await createStockShop()
  const { id, productId } = await shop.addProduct('vase', { stock: 5 })
  const explain = async (intent, fields) => {
    const [{ name, path, message }] = await refused(change(id, intent, fields))
    return `${name} ${path}: ${message}`
  }
  const readTime = async () => (await readProduct(shop, productId)).updatedAt.getTime()

  for (const by of [0, '', 1.5, 'many', undefined])
    expect(await explain('adjustStock', { by })).toMatch(/^InputError by: Enter a whole number/)
  expect(await explain('adjustStock', { by: -6 })).toMatch(/^OutOfStock by: The stock is 5/)
  expect(await explain('adjustStock', { by: 1e9 })).toMatch(/^InputError by/)
  expect(await explain('setStock', {})).toMatch(/^InputError stock/)
  expect(await explain('update', { stock: 9 })).toMatch(/^InputError stock: .*shownStock/)
  expect(await explain('update', { salePrice: 1000 })).toMatch(/^InputError salePrice/)

  await shop.write((db) => db.product.updateMany({ data: { updatedAt: new Date(0) } }))
  const form = { by: '+2', adjustments: '0' }
  expect(await ok(change(id, 'adjustStock', form))).toMatchObject({ before: 5, after: 7 })
  expect(await explain('adjustStock', form)).toMatch(/^StaleForm by/)
  expect(await readTime()).toBeGreaterThan(0)

  await sell(id, 1)
  expect(await explain('setStock', { stock: 9, shownStock: 7 })).toMatch(/from 7 to 6/)

  await ok(change(id, 'update', { sku: 'V1', compareAtPrice: 2000, backorder: true }))
  await ok(change(id, 'update', { price: 1200 }))
  await ok(change(id, 'adjustStock', { by: -8 }))
  expect(await readProduct(shop, productId)).toMatchObject({
    price: 1200,
    variants: [{ price: 1200, compareAtPrice: 2000, sku: 'V1', backorder: true, stock: -2 }],
  })
  expect(await explain('update', { price: 1, version: 1 })).toMatch(/^StaleForm version/)

  await ok(change(id, 'setStock', { stock: null }))
  expect(await explain('adjustStock', { by: 1 })).toMatch(/^WrongState by: .*not tracked/)
  expect(await refused(change(999_999, 'adjustStock', { by: 1 }))).toMatchObject([
    { name: 'NotFound' },
  ])
})
