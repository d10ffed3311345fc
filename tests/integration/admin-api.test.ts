// Every reply is also held to its schema, by createApi.
import { execFile } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { addUser } from '../support/accounts'
import { createApi } from '../support/api'
import { ok, US } from '../support/shop'

const refusal = ({ status, errors }) => [status, ...errors.map(({ path }) => path.join('.'))]

async function done(pending) {
  const { data, errors } = await pending
  expect(errors).toEqual([])
  return data
}

async function order(shop, lines, { paymentMethod = 'test', ...options } = {}) {
  return ok(shop.place(await shop.fillCart(lines, options), { paymentMethod }))
}

test('takes an order from unpaid to refunded, in the key’s name', async () => {
  const { shop, get, addKey } = await createApi()
  const admin = await addKey()
  const lamp = await shop.addProduct('lamp', { price: 3000 })
  const { number, token } = await order(shop, [[lamp, 2]], { paymentMethod: 'manual' })
  const path = `/orders/${number}`
  const change = (fields) => admin.post(path, fields)

  expect((await admin.get(path)).data).toMatchObject((await get(`/api/orders/${token}`)).data)
  expect(refusal(await change({ intent: 'ship' }))).toEqual([409, ''])
  const { status, lines } = await done(change({ intent: 'markPaid' }))
  expect([status, lines[0].leftToShip]).toEqual(['paid', 2])

  const { address } = await done(
    change({ intent: 'correctAddress', address: { phone: '217 555 0100' } }),
  )
  const moved = await done(change({ intent: 'correctAddress', address: { line1: '2 New Road' } }))
  expect(moved.address).toEqual({ ...address, line1: '2 New Road' })
  await done(change({ intent: 'correctEmail', email: 'right@example.com' }))
  const noted = await done(change({ intent: 'addNote', text: 'Fragile' }))
  expect(noted.staffNotes.at(-1)).toMatchObject({ text: 'Fragile', author: 'Warehouse (API key)' })
  await done(change({ intent: 'deleteNote', noteId: noted.staffNotes.at(-1).id }))

  const one = [{ lineId: lines[0].id, quantity: 1 }]
  expect(refusal(await change({ intent: 'ship', line: one }))).toEqual([422, 'line'])
  for (const [fields, field] of [
    [{ intent: 'ship', lines: [...one, { lineId: 1, qty: 1 }] }, 'lines.1.qty'],
    [{ intent: 'refund', lines: [{ ...one[0], restock: true }] }, 'lines.0.restock'],
    [{ intent: 'correctAddress', address: { line1: '3 Road', zip: '62702' } }, 'address.zip'],
    [{ intent: 'refund', amount: '5' }, 'amount'],
  ])
    expect(refusal(await change(fields))).toEqual([422, field])
  await done(change({ intent: 'correctAddress', address: { ...moved.address, line2: 'Back' } }))
  expect(await done(change({ intent: 'ship', lines: one, carrier: 'UPS' }))).toMatchObject({
    status: 'paid',
    lines: [{ leftToShip: 1 }],
  })
  await done(change({ intent: 'correctShipment', shipment: 1, trackingNumber: '1Z9' }))
  expect(await done(change({ intent: 'ship' }))).toMatchObject({
    status: 'shipped',
    shipments: [{ carrier: 'UPS', trackingNumber: '1Z9' }, { carrier: null }],
  })

  for (const unclear of [{}, { by: 'whole', amount: 500 }, { amount: 500, lines: one }])
    expect(refusal(await change({ intent: 'refund', ...unclear }))).toEqual([422, 'by'])
  for (const amount of [-500, 5.5, 9999])
    expect(refusal(await change({ intent: 'refund', amount }))).toEqual([422, 'amount'])
  expect((await done(change({ intent: 'refund', amount: 500 }))).refunded).toBe(500)
  expect((await done(change({ intent: 'refund', amount: 500 }))).refunded).toBe(1000)
  expect((await done(change({ intent: 'refund', lines: one }))).refunded).toBe(4000)
  const last = await done(change({ intent: 'refund', by: 'whole' }))
  expect(last).toMatchObject({ status: 'refunded', refunded: 6499, refundable: 0 })
  expect(last.invoices.map(({ total }) => total)).toEqual([6499, -500, -500, -3000, -2499])
  expect(new Set(last.timeline.map(({ actor }) => actor))).toEqual(new Set(['Warehouse (API key)']))

  const enter = (fields) => admin.post('/orders', fields)
  const { token: cartToken } = await done(enter({ intent: 'add', variantId: lamp.id, quantity: 1 }))
  const { totals } = await done(
    enter({ intent: 'setAddress', cartToken, email: 'phone@example.com', address: US }),
  )
  const placing = { intent: 'place', cartToken, expectedTotal: totals.total }
  expect(refusal(await enter(placing))).toEqual([422, 'paid'])
  const unpaid = await done(enter({ ...placing, paid: false }))
  expect(await done(admin.post(`/orders/${unpaid.number}`, { intent: 'cancel' }))).toMatchObject({
    status: 'cancelled',
    lines: [{ leftToShip: 0 }],
  })
  expect((await admin.get('/orders?status=cancelled')).data.orders).toMatchObject([
    { number: unpaid.number },
  ])
  expect(refusal(await admin.get('/orders?status=lost&limit=0'))).toEqual([422, 'limit', 'status'])
  expect(refusal(await admin.get('/orders?updated_since=1'))).toEqual([422, 'updated_since'])
  for (const missing of ['/orders/9999', '/orders/x', '/nothing'])
    expect((await admin.get(missing)).status).toBe(404)
  expect((await admin.post('/orders/9999', { intent: 'ship' })).status).toBe(404)
})

test('builds a product with variants and pictures, and wipes nothing that is left out', async () => {
  const { get, addKey } = await createApi()
  const admin = await addKey()
  const details = {
    ...{ name: 'Mug', status: 'active', featured: true, vendor: 'Kiln', tags: 'tea, clay' },
    ...{ description: '<p>Holds <strong>tea</strong> &amp; more</p>', seoTitle: 'A mug' },
    ...{ categoryId: 1, otherCategoryIds: [2], manufacturer: 'Kiln Ltd' },
    attributes: [{ name: 'Material', values: ['Clay, fired', 'Glaze'] }],
  }
  const offer = { price: 1250, sku: 'MUG-S', stock: 10 }
  const mug = await done(admin.post('/products', { intent: 'create', ...details, ...offer }))
  expect(mug).toMatchObject({ ...details, slug: 'mug', variants: [offer] })
  const path = `/products/${mug.id}`
  const change = (fields, part = '') => admin.post(path + part, fields)
  const stamps = { version: expect.any(Number), updatedAt: expect.any(String) }

  const renamed = await done(change({ intent: 'update', name: 'Tea mug' }))
  expect(renamed).toMatchObject({ ...details, name: 'Tea mug', slug: 'mug' })
  expect(await done(change({ intent: 'update', ...renamed }))).toEqual(renamed)
  expect(refusal(await change({ intent: 'update', name: 'Old', version: mug.version }))).toEqual([
    409,
    'version',
  ])
  expect(refusal(await change({ intent: 'update', price: 1, images: [] }))).toEqual([
    422,
    'price',
    'images',
  ])
  const atOnce = [{ vendor: null }, { tags: 'new' }, { featured: false }]
  await Promise.all(atOnce.map((fields) => done(change({ intent: 'update', ...fields }))))
  expect((await admin.get(path)).data).toMatchObject({ vendor: '', tags: 'new', featured: false })

  const [red, blue] = ['red', 'blue'].map((name) => `https://example.com/${name}.jpg`)
  for (const src of [red, blue])
    await done(change({ intent: 'linkImage', src, alt: 'A mug' }, '/images'))
  const moved = await done(
    change({ intent: 'updateImages', images: { [blue]: { position: 1 } } }, '/images'),
  )
  expect(moved.images).toEqual([blue, red].map((src) => ({ src, alt: 'A mug' })))

  const vary = (fields) => change(fields, '/variants')
  await done(vary({ intent: 'updateOptions', newName: 'Size', newValue: 'S' }))
  await done(vary({ intent: 'addVariant', optionValues: ['L'], price: 1450, sku: 'MUG-L' }))
  expect(refusal(await vary({ intent: 'addVariant', optionValues: [], price: 1 }))).toEqual([
    422,
    'optionValues',
  ])
  await done(vary({ intent: 'updateOptions', options: { Size: { name: 'Volume' } } }))
  await done(vary({ intent: 'assignImage', group: 'Volume: L', image: red }))
  expect((await done(vary({ intent: 'scheduleSale', percentOff: 10 }))).variants).toMatchObject([
    { salePrice: 1125, imageSrc: null },
    { salePrice: 1305, imageSrc: red },
  ])
  await done(vary({ intent: 'removeSale' }))

  const [small] = (await admin.get('/variants?sku=MUG-S')).data.variants
  const edit = (fields) => admin.post(`/variants/${small.id}`, fields)
  const sale = {
    salePrice: 999,
    saleEndsAt: '2099-01-01T18:30:00.000Z',
    imageSrc: blue,
    optionValues: ['XS'],
  }
  const onSale = await done(edit({ intent: 'update', ...sale }))
  expect(onSale).toEqual({ ...small, ...sale, name: 'XS', updatedAt: stamps.updatedAt })
  expect(await done(edit({ intent: 'update', ...onSale }))).toEqual(onSale)
  expect(refusal(await edit({ intent: 'update', imageSrc: '/none' }))).toEqual([422, 'imageSrc'])
  expect(refusal(await edit({ intent: 'update', saleEndsAt: 'soon' }))).toEqual([422, 'saleEndsAt'])
  expect(refusal(await edit({ intent: 'update', price: 12.5 }))).toEqual([422, 'price'])

  expect((await done(edit({ intent: 'adjustStock', by: -3 }))).stock).toBe(7)
  expect(refusal(await edit({ intent: 'update', ...onSale }))).toEqual([422, 'stock'])
  expect((await edit({ intent: 'setStock', stock: 4, shownStock: 10 })).status).toBe(409)
  await done(edit({ intent: 'setStock', stock: 4, shownStock: 7 }))
  await done(
    vary({ intent: 'updateVariants', variants: { [small.id]: { price: 1300, imageSrc: null } } }),
  )
  for (const row of [{ prise: 1400 }, { price: '1400' }]) {
    const { errors } = await vary({ intent: 'updateVariants', variants: { [small.id]: row } })
    expect(errors.map(({ path }) => path.at(-1))).toEqual(Object.keys(row))
  }
  expect(refusal(await vary({ intent: 'updateVariants', variants: { 1: {} } }))).toEqual([
    422,
    'variants.1',
  ])
  expect(refusal(await edit({ intent: 'update', options: { Size: 'M' } }))).toEqual([
    422,
    'options.Size',
  ])
  expect(await done(edit({ intent: 'update', options: { Volume: 'M' } }))).toMatchObject({
    name: 'M',
    price: 1300,
  })
  expect((await get('/api/products/mug')).data.variants[0]).toMatchObject({
    price: 999,
    available: 4,
    sku: 'MUG-S',
  })
  expect((await admin.get(`/variants/${small.id}/stock-changes`)).data.stockChanges).toMatchObject(
    [4, 7, 10].map((after) => ({ after, actor: 'Warehouse (API key)' })),
  )

  expect((await done(edit({ intent: 'delete' }))).sku).toBe('MUG-S')
  const [large] = (await admin.get(path)).data.variants
  expect((await admin.post(`/variants/${large.id}`, { intent: 'delete' })).status).toBe(422)
  expect(await done(change({ intent: 'delete' }))).toMatchObject({ id: mug.id, ...stamps })
  expect((await change({ intent: 'update', name: 'Gone' })).status).toBe(404)
})

test('keeps categories, coupons and customers', async () => {
  const { shop, addKey } = await createApi()
  const admin = await addKey()
  const touched = { version: expect.any(Number), updatedAt: expect.any(String) }

  const fields = { name: 'Lamps', description: 'Bright', parentId: 1, position: 1 }
  const lamps = await done(admin.post('/categories', { intent: 'create', ...fields }))
  expect(lamps).toMatchObject({ ...fields, slug: 'lamps' })
  expect(
    await done(admin.post(`/categories/${lamps.id}`, { intent: 'update', name: 'Lights' })),
  ).toEqual({ ...lamps, ...touched, name: 'Lights' })

  const terms = { kind: 'percentage', value: 12.5, minimumSpend: 2000, categoryId: lamps.id }
  const limits = { startsAt: '2020-01-01', endsAt: '2099-12-31', maxUses: 5 }
  const coupon = await done(
    admin.post('/coupons', { intent: 'create', code: 'lit', ...terms, ...limits }),
  )
  expect(coupon).toMatchObject({ ...terms, ...limits, code: 'LIT', state: 'active' })
  const change = (changes) => admin.post(`/coupons/${coupon.id}`, { intent: 'update', ...changes })
  expect(await done(change({ maxUses: null }))).toEqual({ ...coupon, ...touched, maxUses: null })
  expect(await done(change({ ...coupon, version: undefined }))).toEqual({ ...coupon, ...touched })
  expect(refusal(await change({ kind: 'fixed' }))).toEqual([422, 'value'])
  expect((await admin.post(`/categories/${lamps.id}`, { intent: 'delete' })).status).toBe(409)
  await done(change({ kind: 'fixed', value: 500, productIds: [1] }))
  await done(change({ active: false }))
  expect((await admin.get('/coupons?code=lit')).data.coupons).toMatchObject([
    { value: 500, categoryId: null, productIds: [1], state: 'off' },
  ])
  for (const path of [`/coupons/${coupon.id}`, `/categories/${lamps.id}`]) {
    await done(admin.post(path, { intent: 'delete' }))
    expect((await admin.get(path)).status).toBe(404)
  }

  const email = 'guest@example.com'
  const { number } = await order(shop, [[await shop.addProduct('lamp'), 1]], { email })
  const ship = () => admin.post(`/orders/${number}`, { intent: 'ship' }, { 'Idempotency-Key': 'a' })
  await done(ship())
  const [guest] = (await admin.get(`/customers?email=${email}`)).data.customers
  expect(guest).toMatchObject({ kind: 'guest', orderCount: 1, spent: [{ amount: 1499 }] })
  expect((await admin.get(`/orders?email=${email}`)).data.orders).toHaveLength(1)
  expect((await admin.get(`/customers/${guest.id}/export`)).data.about.email).toBe(email)
  expect((await done(admin.post(`/customers/${guest.id}`, { intent: 'erase' }))).email).toBeNull()
  expect((await ship()).data).toMatchObject({ email: '', shipments: [{ number: 1 }] })
  const findGuest = async (query) =>
    (await admin.get(`/customers${query}`)).data.customers.find(({ id }) => id === guest.id)
  expect(await findGuest('')).toBeUndefined()
  expect(await findGuest(`?updatedSince=${guest.updatedAt}`)).toMatchObject({
    removedAt: expect.any(String),
  })

  const { user } = await addUser(shop, 'staff')
  const theirs = await order(shop, [[await shop.addProduct('desk'), 1]], { email: user.email })
  await done(admin.post(`/orders/${theirs.number}`, { intent: 'ship' }))
  const [colleague] = (await admin.get(`/customers?email=${user.email}`)).data.customers
  expect((await admin.post(`/customers/${colleague.id}`, { intent: 'erase' })).status).toBe(409)
})

test('the warehouse script in the docs lists paid orders, and ships each once', async () => {
  const { shop, url, addKey } = await createApi({ env: { RATE_LIMIT: 'off' } })
  const script = join(shop.env.DATA_DIR, 'warehouse.mjs')
  writeFileSync(script, readFileSync('docs/admin-api.md', 'utf8').match(/```js\n(.*?)```/s)[1])
  const env = { SHOP_URL: url, SHOP_KEY: (await addKey()).token }
  const run = async (...args) =>
    (await promisify(execFile)(process.execPath, [script, ...args], { env })).stdout
  const lamp = await shop.addProduct('lamp')
  await order(shop, [[lamp, 2]])
  await order(shop, [[lamp, 1]], { paymentMethod: 'manual' })

  expect(await run()).toMatch(
    /^1001: Test Shopper, 1 Example Street, .*\n {2}HOLD: a test order\n {2}2 x lamp\n$/,
  )
  expect(await run('1001', 'UPS', '1Z9')).toBe('1001 is shipped\n')
  const mails = await shop.db.mail.count()
  expect(await run('1001', 'UPS', '1Z9')).toBe('1001 is shipped\n')
  expect([await shop.db.shipment.count(), await shop.db.mail.count()]).toEqual([1, mails])
  expect(await run()).toBe('')
  await expect(run('1002', 'UPS', '1Z8')).rejects.toThrow('has not been paid')
})
