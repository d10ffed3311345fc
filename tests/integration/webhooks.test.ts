// Every request here goes to a server that the test started. Names come from a fake resolver.
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { changeOrder } from '~/business/admin/orders'
import { addWebhook, changeWebhook, getWebhook, getWebhooks } from '~/business/admin/webhooks'
import { DAY, HOUR, MINUTE, SECOND } from '~/business/core/time'
import { clearOldDeliveries, findBusyLanes, sendNextWebhook } from '~/business/webhooks'
import { startBackgroundWork } from '~/server/background'
import { importCatalog } from '~/business/transfer'
import { createInternet, createNetwork } from '~/services/internet'
import { createApi } from '../support/api'
import { startReceiver } from '../support/receiver'
import { startServer } from '../support/server'
import { createShop, ok, refused } from '../support/shop'

const OPEN = { ALLOW_PRIVATE_FETCH: 'on' }
const SOON = { timeout: 30_000 }

async function add(shop, fields) {
  return ok(addWebhook({ intent: 'create', ...fields }, await shop.asSystem()))
}

const change = async (shop, { id }, intent, fields = {}) =>
  changeWebhook({ intent, id, ...fields }, await shop.asSystem())

async function visitFuture(shop, ahead) {
  const { now } = shop.services
  shop.services.now = () => new Date(Date.now() + ahead)
  return shop.asSystem().finally(() => (shop.services.now = now))
}

/** What the background does in one second, with the clock `ahead`. */
async function send(shop, ahead = 0) {
  const context = await visitFuture(shop, ahead)
  for (const lane of await ok(findBusyLanes({}, context))) {
    while ((await ok(sendNextWebhook(lane, context))).more);
  }
}

async function buy(shop, options = {}) {
  const cart = await shop.fillCart([[await shop.findVariant('magical-t-shirt'), 2]])
  return ok(shop.place(cart, options))
}

describe('events', () => {
  test('an order tells its life, signed, with the order as it stood each time', async () => {
    const [shop, receiver] = await Promise.all([createShop({ env: OPEN }), startReceiver()])
    const { secret } = await add(shop, { url: receiver.url })
    const act = async (order, intent, fields = {}) =>
      ok(changeOrder({ number: order.number, intent, ...fields }, await shop.asSystem()))

    const first = await buy(shop, { paymentMethod: 'manual' })
    await act(first, 'markPaid')
    await act(first, 'ship', { trackingNumber: 'TRACK-1' })
    await act(first, 'refund', { key: 'key', by: 'amount', amount: '5.00' })
    const second = await buy(shop)
    await act(second, 'cancel')
    await send(shop)

    const events = receiver.read(secret)
    const orders = events.filter(({ type }) => type.startsWith('order.'))
    expect(orders.map(({ type, data }) => [type, data.number, data.status, data.refunded])).toEqual(
      [
        ['order.placed', first.number, 'awaiting_payment', 0],
        ['order.paid', first.number, 'paid', 0],
        ['order.shipped', first.number, 'shipped', 0],
        ['order.refunded', first.number, 'shipped', 500],
        ['order.placed', second.number, 'awaiting_payment', 0],
        ['order.paid', second.number, 'paid', 0],
        ['order.cancelled', second.number, 'cancelled', 0],
        ['order.refunded', second.number, 'cancelled', second.totals.total],
      ],
    )
    expect(orders[2].data).toMatchObject({
      token: first.token,
      totals: first.totals,
      trackingNumber: 'TRACK-1',
      lines: [{ quantity: 2 }],
    })
    expect(Object.keys(orders[0])).toEqual(['type', 'timestamp', 'data'])
    const stock = events.filter(({ type }) => type === 'stock.changed')
    expect(stock.map(({ data }) => data.stock)).toEqual([998, 996, 998])

    expect(() => receiver.read(`whsec_${btoa('another secret')}`)).toThrow(/signature/)
    receiver.requests[0].body += ' '
    expect(() => receiver.read(secret)).toThrow(/signature/)
  })

  test('a key adds a webhook, which hears of products as the API shows them, also from an import', async () => {
    const [{ shop, addKey }, receiver] = await Promise.all([
      createApi({ env: OPEN }),
      startReceiver(),
    ])
    const { get, post } = await addKey()
    const { data: webhook } = await post('/webhooks', { intent: 'create', url: receiver.url })
    expect(webhook).toMatchObject({ createdBy: 'Warehouse (API key)', events: [] })
    const hear = async () => {
      await send(shop)
      const events = receiver.read(webhook.secret)
      receiver.requests.length = 0
      return Object.fromEntries(events.map(({ type, data }) => [type, data]))
    }

    const { data: lamp } = await post('/products', {
      intent: 'create',
      name: 'Lamp',
      status: 'active',
      price: 900,
      sku: 'L1',
      stock: 3,
    })
    const [{ id: variantId }] = lamp.variants
    expect(await hear()).toEqual({
      'product.created': lamp,
      'stock.changed': expect.objectContaining({ id: variantId, sku: 'L1', stock: 3 }),
    })

    const { data: renamed } = await post(`/products/${lamp.id}`, {
      intent: 'update',
      name: 'Light',
    })
    expect(await hear()).toEqual({ 'product.updated': renamed })

    const { data: adjusted } = await post(`/variants/${variantId}`, {
      intent: 'adjustStock',
      by: 4,
    })
    expect(await hear()).toEqual({ 'stock.changed': { ...adjusted, stock: 7 } })

    const file = Buffer.from(
      'Handle,Title,Variant SKU,Variant Price\nlamp,Light,L1,12.00\nrug,Rug,R1,5.00',
    )
    await ok(importCatalog({ file }, await shop.asSystem()))
    expect(await hear()).toMatchObject({
      'product.updated': { id: lamp.id, variants: [{ price: 1200, stock: 7 }] },
      'product.created': { slug: 'rug', variants: [{ price: 500 }] },
    })

    await post(`/products/${lamp.id}`, { intent: 'delete' })
    expect(await hear()).toEqual({ 'product.deleted': { id: lamp.id, slug: 'lamp' } })

    expect((await post(`/webhooks/${webhook.id}`, { intent: 'pause' })).data.paused).toBe(true)
    expect((await get('/webhooks')).data.webhooks).toMatchObject([{ paused: true, failing: 0 }])
    const { rows } = (await get(`/webhooks/${webhook.id}`)).data.deliveries
    expect(rows.map(({ subject }) => subject)).toEqual([
      'lamp',
      'Light',
      'Rug',
      'L1',
      'Light',
      'Lamp',
      'L1',
    ])
  })

  test('an event stands or falls with its cause, and goes only to those who asked', async () => {
    const [shop, receiver] = await Promise.all([createShop({ env: OPEN }), startReceiver()])
    const { secret } = await add(shop, { url: receiver.url, events: ['', 'order.paid'] })
    const { number } = await buy(shop, { paymentMethod: 'manual' })
    const markPaid = (context) => changeOrder({ intent: 'markPaid', number }, context)

    const context = await shop.asSystem()
    const rolledBack = context.transact(async (inner) => {
      await ok(markPaid(inner))
      expect(await inner.db.webhookDelivery.count()).toBe(1)
      throw new Error('The disk is full')
    })
    await expect(rolledBack).rejects.toThrow('The disk is full')
    expect(await shop.db.webhookDelivery.count()).toBe(0)

    await ok(markPaid(context))
    await send(shop)
    expect(receiver.read(secret).map(({ type }) => type)).toEqual(['order.paid'])
  })
})

describe('delivery', () => {
  test('backs off, tells the merchant, gives up after three days, and can be sent again', async () => {
    const shop = await createShop({ env: OPEN })
    const receiver = await startReceiver(async () => 503)
    const webhook = await add(shop, { url: receiver.url })
    await ok(change(shop, webhook, 'sendTest'))
    const readDelivery = () => shop.db.webhookDelivery.findFirstOrThrow()

    let ahead = 0
    const alerts = []
    while ((await readDelivery()).status === 'queued') {
      const before = receiver.requests.length
      await send(shop, ahead)
      await send(shop, ahead)
      expect(receiver.requests).toHaveLength(before + 1)
      alerts.push(await shop.db.shopAlert.count())
      ahead = (await readDelivery()).nextAttemptAt - Date.now() + 10
    }
    expect(alerts).toEqual([0, 0, 0, ...Array(10).fill(1)])
    expect(Math.round(ahead / HOUR)).toBe(77)
    const page = await ok(getWebhook({ id: webhook.id }, await shop.asSystem()))
    expect(page.webhook).toMatchObject({ failing: 1 })
    expect(page.deliveries.rows).toMatchObject([
      { status: 'failed', attempts: 13, lastError: 'The server answered 503 Service Unavailable.' },
    ])
    expect(JSON.stringify([page, await ok(getWebhooks({}, await shop.asSystem()))])).not.toContain(
      webhook.secret,
    )

    receiver.answer = async () => 200
    await ok(change(shop, webhook, 'retryAll'))
    await send(shop)
    expect(await readDelivery()).toMatchObject({ status: 'delivered', lastError: null })
    expect(await shop.db.shopAlert.count()).toBe(0)

    const { id: deliveryId, eventId } = await readDelivery()
    await ok(change(shop, webhook, 'resend', { deliveryId }))
    await send(shop)
    expect(receiver.requests.map(({ headers }) => headers['webhook-id'])).toEqual(
      Array(15).fill(eventId),
    )

    const clear = async (days) => ok(clearOldDeliveries({}, await visitFuture(shop, days * DAY)))
    expect([await clear(29), await clear(31)]).toEqual([{ count: 0 }, { count: 1 }])
    expect(await refused(change(shop, webhook, 'resend', { deliveryId }))).toMatchObject([
      { name: 'NotFound' },
    ])
  })

  test('a long queue does not put off telling the merchant', async () => {
    const shop = await createShop({ env: OPEN })
    const receiver = await startReceiver(async () => 503)
    const webhook = await add(shop, { url: receiver.url })
    for (let count = 0; count < 3; count++) await ok(change(shop, webhook, 'sendTest'))
    const alerts = []
    for (const ahead of [0, MINUTE, 4 * MINUTE]) {
      await send(shop, ahead)
      alerts.push(await shop.db.shopAlert.count())
    }
    expect(alerts).toEqual([0, 0, 1])
    expect(await shop.db.webhookDelivery.count({ where: { attempts: 1 } })).toBe(3)
  })

  test('follows no redirect; 410 pauses, and what happened meanwhile is sent on resuming', async () => {
    const shop = await createShop({ env: OPEN })
    const receiver = await startReceiver(async () => 307)
    const webhook = await add(shop, { url: receiver.url, events: ['order.paid'] })
    await buy(shop)
    await buy(shop)
    await send(shop)
    expect(receiver.requests.map(({ path }) => path)).toEqual(['/hooks'])

    receiver.answer = async () => 410
    await send(shop)
    await buy(shop)
    await send(shop, MINUTE)
    expect(receiver.requests).toHaveLength(2)
    expect(await shop.db.shopAlert.findMany()).toMatchObject([
      { message: expect.stringContaining('paused'), path: `/admin/webhooks/${webhook.id}` },
    ])

    const moved = await startReceiver()
    await ok(change(shop, webhook, 'update', { url: moved.url }))
    expect(await ok(change(shop, webhook, 'resume'))).toMatchObject({ events: ['order.paid'] })
    await send(shop, 10 * SECOND)
    expect(moved.read(webhook.secret)).toHaveLength(3)
    expect(await shop.db.shopAlert.count()).toBe(0)

    await ok(change(shop, webhook, 'delete'))
    await buy(shop)
    expect(await shop.db.webhookDelivery.count()).toBe(0)
  })

  test('a receiver that hangs holds up neither checkout nor another, and two instances send once', async () => {
    const shop = await createShop({ env: OPEN })
    const other = await createShop({ demo: false, env: shop.env })
    const [slow, quick] = await Promise.all([
      startReceiver(() => new Promise(() => {})),
      startReceiver(),
    ])
    await add(shop, { url: slow.url, events: ['order.paid'] })
    const { secret } = await add(shop, { url: quick.url, events: ['order.paid'] })
    const stops = [shop, other].map(startBackgroundWork)
    const stop = () => Promise.all(stops.map((each) => each()))
    onTestFinished(stop)

    const numbers = [(await buy(shop)).number]
    await vi.waitFor(() => expect(slow.requests).toHaveLength(1), SOON)
    for (let count = 0; count < 8; count++) numbers.push((await buy(shop)).number)
    const countDelivered = () => shop.db.webhookDelivery.count({ where: { status: 'delivered' } })
    await vi.waitFor(async () => expect(await countDelivered()).toBe(9), SOON)
    await stop()

    const sent = quick.read(secret).map(({ data }) => data.number)
    expect(sent.toSorted()).toEqual(numbers)
    expect(await shop.db.webhookDelivery.count({ where: { status: 'queued' } })).toBe(9)
  })

  test('what a killed instance was sending is sent again by the next', async () => {
    const shop = await createShop({ env: OPEN })
    const receiver = await startReceiver(() => new Promise(() => {}))
    const { secret } = await add(shop, { url: receiver.url, events: ['order.paid'] })
    const { number } = await buy(shop)
    const server = await startServer('demo', shop.env)
    onTestFinished(() => server.stop())
    await vi.waitFor(() => expect(receiver.requests).toHaveLength(1), SOON)
    await server.stop('SIGKILL')

    receiver.answer = async () => 200
    await send(shop)
    expect(receiver.requests).toHaveLength(1)
    await send(shop, MINUTE)
    expect(receiver.read(secret).map(({ data }) => data.number)).toEqual([number, number])
    expect(await shop.db.webhookDelivery.findMany()).toMatchObject([{ status: 'delivered' }])
  })
})

test('a URL must be whole and public, when it is saved and at each delivery', async () => {
  const [shop, receiver] = await Promise.all([createShop(), startReceiver()])
  const resolve = vi.fn(async () => [{ address: '127.0.0.1', family: 4 }])
  shop.services.internet = createInternet({ ...createNetwork(false), resolve })
  const named = `http://warehouse.test:${receiver.port}/hooks`

  for (const [url, message] of [
    ['warehouse.test', /full URL/],
    ['ftp://warehouse.test', /full URL/],
    ['https://name:word@warehouse.test', /password/],
    [receiver.url, /private network.*ALLOW_PRIVATE_FETCH/],
    [`http://2130706433:${receiver.port}`, /private network/],
    [named, /private network/],
  ]) {
    expect(await refused(addWebhook({ intent: 'create', url }, await shop.asSystem()))).toEqual([
      { name: 'InputError', path: ['url'], message: expect.stringMatching(message) },
    ])
  }

  // The name does not exist when it is saved, and leads to loopback afterwards.
  resolve.mockRejectedValueOnce(Object.assign(new Error('No such name'), { code: 'ENOTFOUND' }))
  await ok(change(shop, await add(shop, { url: named }), 'sendTest'))
  await send(shop)
  expect(await shop.db.webhookDelivery.findMany()).toMatchObject([
    { status: 'queued', lastError: expect.stringContaining('private network') },
  ])
  expect(receiver.requests).toEqual([])
})
