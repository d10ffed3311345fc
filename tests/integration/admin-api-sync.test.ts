// What a program that keeps a copy of the shop relies on: stable pages, times of change, safe repeats.
import { expect, test } from 'vitest'
import { clearOldRequests } from '~/business/accounts'
import { doOnce } from '~/business/accounts/keys/do-once'
import { changeBulkEdit, changeVariant, previewBulkEdit } from '~/business/admin/products'
import { expireOrders } from '~/business/orders'
import { importCatalog } from '~/business/transfer'
import { addTime, DAY, MINUTE } from '~/business/core/time'

import { createApi } from '../support/api'
import { ok } from '../support/shop'
import { createCardShop } from '../support/stripe-shop'

const LONG_AGO = new Date('2020-01-01T00:00:00Z')
const LISTS = {
  orders: 'order',
  products: 'product',
  variants: 'variant',
  categories: 'category',
  coupons: 'coupon',
}

test('a walk meets each row once, whatever is added, changed and deleted meanwhile', async () => {
  const { shop, addKey } = await createApi()
  const admin = await addKey()
  const stored = await shop.db.product.findMany({ orderBy: { id: 'desc' } })
  const [seen, times] = [[], new Set()]
  const began = new Date()
  for (let cursor = ''; cursor !== null;) {
    const { data } = await admin.get(`/products?limit=7${cursor && `&cursor=${cursor}`}`)
    seen.push(...data.products.map(({ id }) => id))
    times.add(data.nextUpdatedSince)
    cursor = data.next
    await shop.addProduct(`new-${seen.length}`)
    await admin.post(`/products/${stored.at(-1).id}`, {
      intent: 'update',
      name: `Last ${seen.length}`,
    })
    await admin.post(`/products/${seen.at(-1)}`, { intent: 'delete' })
  }
  expect(seen).toEqual(stored.map(({ id }) => id))
  expect(times.size).toBe(1)
  expect(new Date([...times][0]) < began).toBe(true)
  for (const query of [
    'cursor=x',
    'limit=251',
    'updatedSince=2020-01-01',
    'updatedSince=0000-01-01T00:00:00Z',
  ])
    expect((await admin.get(`/products?${query}`)).status, query).toBe(422)
  expect((await admin.get('/products?cursor=9999999999-1')).status).toBe(200)
})

test('every kind of writer moves the time of what it changes and of nothing else, and tells the webhooks', async () => {
  const { shop, addKey } = await createApi()
  const admin = await addKey()
  const [small, large] = [
    await shop.findVariant('magical-t-shirt'),
    await shop.findVariant('magical-t-shirt', 2),
  ]
  const shirt = { products: [small.productId], variants: [small.id] }
  // Nothing is sent to it: the test reads what is queued.
  const hook = { url: 'http://warehouse.test', secret: '', events: [], createdBy: 'Test' }
  await shop.write((db) => db.webhook.create({ data: { ...hook, createdAt: new Date() } }))

  /** A program that applied each event in turn would hold what the API shows. */
  async function expectTold({ orders, variants, products }) {
    const deliveries = await shop.db.webhookDelivery.findMany({ orderBy: { id: 'asc' } })
    const told = deliveries.map(({ body }) => JSON.parse(body).data)
    const undated = (record) => ({ ...record, updatedAt: null, variants: null })
    const expectLast = (record, among, isSame) =>
      expect(undated(among.findLast(isSame))).toEqual(undated(record))
    for (const order of orders) expectLast(order, told, ({ number }) => number === order.number)
    const toldVariants = told.flatMap((data) => data.variants ?? (data.productId ? data : []))
    for (const variant of variants) expectLast(variant, toldVariants, ({ id }) => id === variant.id)
    const isRestocked = ({ id }) => told.some(({ productId }) => productId === id)
    for (const product of products.filter((one) => !isRestocked(one)))
      expectLast(product, told, ({ id, slug }) => slug && id === product.id)
  }

  async function listChanges(work) {
    await shop.write(async (db) => {
      await db.webhookDelivery.deleteMany()
      for (const model of Object.values(LISTS))
        await db[model].updateMany({ data: { updatedAt: LONG_AGO } })
    })
    // To the second and with a bare plus, as a script might write it.
    const since = new Date().toISOString().replace(/\.\d+Z/, '+00:00')
    expect((await work()).errors).toEqual([])
    const [changes, records] = [{}, {}]
    for (const list of Object.keys(LISTS)) {
      const rows = (records[list] = (await admin.get(`/${list}?updatedSince=${since}`)).data[list])
      if (rows.length > 0) changes[list] = rows.map((row) => row.code ?? row.number ?? row.id)
    }
    await expectTold(records)
    return changes
  }
  const post = (path, fields) => listChanges(() => admin.post(path, fields))

  const cart = await shop.fillCart([[small, 1]], { code: '10OFF' })
  const sale = { ...shirt, orders: [1001], coupons: ['10OFF'] }
  expect(await listChanges(() => shop.place(cart, { paymentMethod: 'manual' }))).toEqual(sale)
  expect(await post('/orders/1001', { intent: 'markPaid' })).toEqual({ orders: [1001] })
  expect(await post('/orders/1001', { intent: 'addNote', text: 'Hi' })).toEqual({ orders: [1001] })
  expect(await post('/orders/1001', { intent: 'cancel' })).toEqual(sale)
  expect(await post(`/variants/${small.id}`, { intent: 'adjustStock', by: 1 })).toEqual(shirt)
  expect(await post(`/variants/${small.id}`, { intent: 'update', weight: 200 })).toEqual(shirt)
  expect(await post(`/variants/${small.id}`, { intent: 'update', price: 950 })).toEqual(shirt)
  const load = (text) =>
    listChanges(async () => importCatalog({ file: Buffer.from(text) }, await shop.asSystem()))
  expect(await load(`SKU,Stock\n${small.sku},7\n`)).toEqual(shirt)
  expect(await post(`/variants/${large.id}`, { intent: 'delete' })).toMatchObject({
    products: shirt.products,
  })
  expect((await post('/categories/1', { intent: 'update', name: 'New' })).categories).toContain(1)

  const created = await load('Handle,Title,Variant Price\nlamp,Lamp,5.00\n')
  expect([created.products.length, created.variants.length]).toEqual([1, 1])

  const [id] = created.products
  const onlyLamp = { products: [id] }
  const inBulk = (fields) =>
    listChanges(async () => {
      const edit = await ok(previewBulkEdit({ ids: [id], ...fields }, await shop.asSystem()))
      return changeBulkEdit({ intent: 'apply', id: edit.id }, await shop.asSystem())
    })
  const cheaper = { direction: 'lower', unit: 'percent', by: '10' }
  expect(await inBulk({ intent: 'reprice', ...cheaper })).toEqual(created)
  expect(await inBulk({ intent: 'unpublish' })).toMatchObject(onlyLamp)
  const { data: category } = await admin.post('/categories', { intent: 'create', name: 'Lights' })
  expect(await inBulk({ intent: 'categorise', categoryId: category.id })).toEqual(onlyLamp)
  expect(await post(`/categories/${category.id}`, { intent: 'delete' })).toMatchObject(onlyLamp)
  const option = { intent: 'updateOptions', newName: 'Size', newValue: 'Small' }
  expect(await post(`/products/${id}/variants`, option)).toEqual(created)
  const image = { intent: 'linkImage', src: 'https://pictures.test/lamp.jpg' }
  expect(await post(`/products/${id}/images`, image)).toEqual(onlyLamp)
  expect(await inBulk({ intent: 'delete' })).toEqual({})
  expect(await shop.db.webhookDelivery.findMany()).toMatchObject([{ type: 'product.deleted' }])

  const place = async (paymentMethod) =>
    ok(shop.place(await shop.fillCart([[small, 1]]), { paymentMethod }))
  await place('manual')
  await shop.write((db) => db.order.updateMany({ data: { expiresAt: LONG_AGO } }))
  const expire = async () => expireOrders({}, await shop.asSystem())
  expect(await listChanges(expire)).toEqual({ ...shirt, orders: [1002] })
  await place('test')
  const refund = { intent: 'refund', by: 'whole', restock: true }
  expect(await post('/orders/1003', refund)).toEqual({ ...shirt, orders: [1003] })
  expect(await post('/orders/1001', { intent: 'dismissAlert' })).toEqual({ orders: [1001] })
  const [customer] = (await admin.get('/customers?email=shopper@example.com')).data.customers
  const erased = await post(`/customers/${customer.id}`, { intent: 'erase' })
  expect(erased).toEqual({ orders: [1003, 1002, 1001] })
})

test('a write with an Idempotency-Key is done once, at once or later and on any instance', async () => {
  const first = await createApi()
  const { shop } = first
  const second = await createApi({ demo: false, env: shop.env })
  const admin = await first.addKey()
  const clients = [admin, second.withKey(admin.token)]
  const lamp = await shop.addProduct('lamp', { stock: 10 })
  const path = `/variants/${lamp.id}`
  const add = (key, { client = admin, by = 5 } = {}) =>
    client.post(path, { intent: 'adjustStock', by }, { 'Idempotency-Key': key })
  const countStock = async () => (await shop.findVariant('lamp')).stock

  const replies = await Promise.all(
    Array.from({ length: 8 }, (_, at) => add('a', { client: clients[at % 2] })),
  )
  expect(replies.map(({ data }) => data)).toEqual(Array(8).fill({ ...replies[0].data, stock: 15 }))
  await add('b')
  const reordered = await admin.post(
    path,
    { by: 5, intent: 'adjustStock' },
    { 'Idempotency-Key': 'a' },
  )
  expect([reordered.data, await countStock()]).toEqual([replies[0].data, 20])

  const reused = { status: 422, errors: [{ path: ['Idempotency-Key'] }] }
  expect(await add('a', { by: 6 })).toMatchObject(reused)
  expect(
    await admin.post('/variants/1', { intent: 'adjustStock', by: 5 }, { 'Idempotency-Key': 'a' }),
  ).toMatchObject(reused)
  expect(await add('x'.repeat(256))).toMatchObject(reused)
  expect((await add('a', { client: await first.addKey() })).data.stock).toBe(25)
  expect((await add('refused', { by: 'many' })).status).toBe(422)
  expect((await add('refused')).data.stock).toBe(30)

  // The later of two deletions finds nothing to delete, and must still get the reply of the first.
  const remove = (client) =>
    client.post('/coupons/1', { intent: 'delete' }, { 'Idempotency-Key': 'c' })
  expect(await Promise.all(clients.map(remove))).toMatchObject([{ status: 200 }, { status: 200 }])

  const stored = await shop.db.idempotentRequest.findMany()
  expect(stored.filter(({ reply }) => /success|stock/.test(reply + atob(reply)))).toEqual([])
  await ok(clearOldRequests({}, await shop.asSystem()))
  expect((await add('a')).data.stock).toBe(15)
  const createdAt = addTime(new Date(), -DAY - MINUTE)
  await shop.write((db) => db.idempotentRequest.updateMany({ data: { createdAt } }))
  await ok(clearOldRequests({}, await shop.asSystem()))
  expect((await add('a')).data.stock).toBe(35)
})

test('a crash before the commit leaves the key free, and one after it is not repeated', async () => {
  const { shop, addKey } = await createApi()
  const admin = await addKey()
  const lamp = await shop.addProduct('lamp', { stock: 10 })
  const fields = { intent: 'adjustStock', id: lamp.id, by: 5 }
  const asKey = () => shop.asVisitor({ apiKey: admin.token })
  const request = { idempotencyKey: 'a', request: 'add five' }
  const adjust = (context) => changeVariant(fields, context)
  const countStock = async () => (await shop.findVariant('lamp')).stock
  const crash = () => Promise.reject(new Error('Crash'))

  const beforeCommit = (context) => context.transact((inner) => adjust(inner).then(crash))
  await expect(doOnce({ ...request, work: beforeCommit }, await asKey())).rejects.toThrow('Crash')
  expect([await countStock(), await shop.db.idempotentRequest.count()]).toEqual([10, 0])

  const afterCommit = (context) => adjust(context).then(crash)
  await expect(doOnce({ ...request, work: afterCommit }, await asKey())).rejects.toThrow('Crash')
  const later = { ...(await asKey()), now: () => addTime(new Date(), 3 * MINUTE) }
  await expect(doOnce({ ...request, work: adjust }, later)).rejects.toMatchObject({
    name: 'ReplyLost',
  })
  expect(await countStock()).toBe(15)

  const send = (path, sent) => admin.post(path, sent, { 'Idempotency-Key': sent.intent })
  const sendBoth = async () => [
    await send(`/variants/${lamp.id}`, { intent: 'adjustStock', by: 5 }),
    await send('/categories', { intent: 'create', name: 'Once' }),
  ]
  await sendBoth()
  const asLeftByCrash = { reply: null, createdAt: addTime(new Date(), -3 * MINUTE) }
  await shop.write((db) => db.idempotentRequest.updateMany({ data: asLeftByCrash }))
  expect(await sendBoth()).toMatchObject([
    { status: 200, data: { stock: 20 } },
    { status: 409, errors: [{ name: 'ReplyLost' }] },
  ])
  expect(await shop.db.category.count({ where: { name: 'Once' } })).toBe(1)
})

test('a fault after the commit is not given again as if nothing had been done', async () => {
  const { shop, addKey } = await createApi()
  const admin = await addKey()
  const { id } = await shop.addProduct('lamp', { stock: 10 })
  const adjust = () =>
    admin.post(`/variants/${id}`, { intent: 'adjustStock', by: 5 }, { 'Idempotency-Key': 'a' })
  const { db } = shop.services
  const variant = { findUnique: () => Promise.reject(new Error('The database is gone')) }
  shop.services.db = new Proxy(db, { get: (_, name) => (name === 'variant' ? variant : db[name]) })
  expect((await adjust()).status).toBe(500)
  shop.services.db = db
  expect(await adjust()).toMatchObject({ status: 200, data: { stock: 15 } })
})

test('a card refund that is sent three times at once reaches the provider once', async () => {
  const shop = await createCardShop()
  const { number } = await shop.buy()
  const admin = await (await createApi({ demo: false, env: shop.env })).addKey()
  const refund = () =>
    admin.post(`/orders/${number}`, { intent: 'refund', amount: 500 }, { 'Idempotency-Key': 'a' })
  const once = { status: 200, data: { refunded: 500, refunds: [{ status: 'succeeded' }] } }
  expect(await Promise.all([refund(), refund(), refund()])).toMatchObject([once, once, once])
  expect(shop.stripe.refunds).toHaveLength(1)
})
