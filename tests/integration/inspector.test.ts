// Who may inspect, and what is kept, on the built shop.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join, resolve, sep } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { addUser, PASSWORD } from '../support/accounts'
import { startServer } from '../support/server'
import { createShop, US } from '../support/shop'

const WATCHER = new URL('../fixtures/watch-process.js', import.meta.url)
const PAGES = ['/inspect', '/inspect/runs', '/inspect/cart/addItem']

async function start(command, settings = {}) {
  const shop = await createShop({ demo: command === 'demo' })
  const file = join(shop.env.DATA_DIR, 'watched.json')
  const watching = { NODE_OPTIONS: `--import=${WATCHER}`, WATCH_FILE: file }
  const server = await startServer(command, { ...shop.env, ...watching, ...settings })
  onTestFinished(() => server.stop())
  async function stopAndRead() {
    await server.stop()
    return JSON.parse(readFileSync(file, 'utf8'))
  }
  return { shop, stopAndRead, arrive: () => createVisitor(server.url) }
}

function createVisitor(url) {
  const jar = new Map()
  async function send(path, form = undefined) {
    const response = await fetch(url + path, {
      redirect: 'manual',
      headers: { cookie: [...jar].map((pair) => pair.join('=')).join('; ') },
      ...(form && { method: 'POST', body: new URLSearchParams(form) }),
    })
    for (const cookie of response.headers.getSetCookie())
      jar.set(...cookie.match(/^(\w+)=([^;]*)/).slice(1))
    return { status: response.status, headers: response.headers, text: await response.text() }
  }
  return {
    jar,
    send,
    readRuns: async (query = '') =>
      JSON.parse((await send(`/inspect/runs?_data=routes/inspect.runs&${query}`)).text),
    listStatuses: () => Promise.all(PAGES.map(async (path) => (await send(path)).status)),
  }
}

async function signIn({ shop, arrive }, role) {
  const visitor = arrive()
  const { email } = (await addUser(shop, role)).user
  await visitor.send('/account/sign-in', { intent: 'signIn', email, password: PASSWORD })
  return visitor
}

test('in the demo, a visitor sees their own requests, and no value is kept', async () => {
  const { shop, arrive, stopAndRead } = await start('demo')
  const [ann, bob] = [arrive(), arrive()]
  const variantId = (await shop.findVariant('magical-t-shirt')).id
  const address = Object.entries(US).map(([field, value]) => [`address[${field}]`, value])
  const look = await ann.send('/products?q=needle&inspect=routes/products._index')
  expect(look.headers.get('location')).toBe('/inspect/runs?route=routes%2Fproducts._index')
  expect((await ann.readRuns()).shown[0].call.name).toBe('getListingPage')
  await ann.send('/products/magical-t-shirt', { intent: 'add', variantId })
  await ann.send('/cart', { intent: 'applyCoupon', code: 'GUESSWORK' })
  await ann.send('/checkout', [['intent', 'setAddress'], ['email', 'ann@example.com'], ...address])
  const form = { intent: 'place', paymentMethod: 'test', expectedTotal: 1398 }
  const orderPath = (await ann.send('/checkout', form)).headers.get('location')
  await ann.send(orderPath)

  const { shown, recent } = await ann.readRuns()
  expect(shown.map(({ call }) => [call.name, call.pattern, call.status])).toEqual([
    [expect.stringMatching(/^getOrder/), '/orders/:token', 200],
    ['checkOut', '/checkout', 303],
  ])
  expect(shown[1].call.queries).toBeGreaterThan(5)
  const everything = JSON.stringify(
    await Promise.all(recent.map(({ id }) => ann.readRuns(`call=${id}`))),
  )
  expect(everything).toContain('InputError')
  const { token } = await shop.db.cart.findFirstOrThrow()
  const values = ['needle', 'magical', 'GUESSWORK', 'ann@', US.city, 'do not know', token]
  for (const value of [...values, orderPath.split('/').at(-1)])
    expect(everything).not.toContain(value)
  expect((await ann.readRuns()).recent).toHaveLength(recent.length)

  await bob.send('/')
  expect((await bob.readRuns()).recent).toEqual([])
  await bob.send('/')
  expect((await bob.readRuns()).recent.map(({ pattern }) => pattern)).toEqual(['/', '/'])
  expect((await bob.readRuns(`call=${recent[0].id}`)).shown[0].call).toBeNull()
  bob.jar.set('inspector', ann.jar.get('inspector').replace(/\..*/, '.unsigned'))
  expect((await bob.readRuns()).recent).toEqual([])
  expect((await arrive().send('/sitemap.xml')).headers.get('set-cookie')).toBeNull()

  const { text: list } = await bob.send('/inspect')
  const indexes = readdirSync('app/business', { recursive: true }).filter(
    (file) => basename(file) === 'index.ts',
  )
  const names = []
  for (const index of indexes) {
    const subject = dirname(index).replace(sep, '-')
    for (const name of Object.keys(await import(resolve('app/business', index)))) {
      names.push(name)
      expect(list).toContain(`href="/inspect/${subject}/${name}"`)
      expect((await bob.send(`/inspect/${subject}/${name}`)).status, name).toBe(200)
    }
  }
  // An entry point is found by its name alone, so a link to its former folder still works.
  expect(names).toEqual([...new Set(names)])
  expect((await bob.send('/inspect/order-desk/listOrders')).status).toBe(200)
  expect((await bob.send('/inspect/cart/constructor')).status).toBe(404)
  expect((await stopAndRead()).storageRuns).toBeGreaterThan(0)
})

test('until someone looks, the demo’s pages are not recorded', async () => {
  const { arrive, stopAndRead } = await start('demo')
  const visitor = arrive()
  for (const path of ['/', '/products?q=inspect', '/products/magical-t-shirt'])
    expect((await visitor.send(path)).text).toContain('Under the hood')
  expect([...visitor.jar]).toEqual([])
  expect((await stopAndRead()).storageRuns).toBe(0)
})

test.each([
  ['serve', {}],
  ['demo', { INSPECTOR: 'off' }],
])('`%s` with %j has no inspector, and no AsyncLocalStorage', async (command, settings) => {
  const running = await start(command, settings)
  const owner = await signIn(running, 'owner')
  const { status, text } = await owner.send('/admin/products')
  expect(status).toBe(200)
  expect(text + (await owner.send('/')).text).not.toContain('Under the hood')
  expect(await owner.listStatuses()).toEqual([404, 404, 404])
  expect(owner.jar.has('inspector')).toBe(false)
  expect((await running.stopAndRead()).storageRuns).toBe(0)
})

test('switched on in a real shop, it records and shows for staff alone', async () => {
  const running = await start('serve', { INSPECTOR: 'on' })
  for (const [visitor, status] of [
    [running.arrive(), 303],
    [await signIn(running, 'customer'), 403],
    [await signIn(running, 'staff'), 200],
  ]) {
    expect((await visitor.send('/')).text.includes('Under the hood')).toBe(status === 200)
    expect((await visitor.send('/?inspect=routes/_index')).status).toBe(status === 200 ? 302 : 200)
    expect(visitor.jar.has('inspector')).toBe(status === 200)
    expect(await visitor.listStatuses()).toEqual([status, status, status])
  }
})

test('with an SDK registered, a real shop’s steps are spans', async () => {
  const { shop, arrive, stopAndRead } = await start('serve', { WATCH_SPANS: 'on' })
  await shop.addProduct('secret-slug')
  await arrive().send('/products/secret-slug?coupon=GUESSWORK')
  await arrive().send('/api/orders/secret-token')
  const { spans } = await stopAndRead()

  const find = (name) => spans.find((span) => span.name === name)
  const findRoot = (span) =>
    span.parent ? findRoot(spans.find(({ id }) => id === span.parent)) : span
  expect(findRoot(find('getVariants')).name).toBe('getProductPage')
  expect(find('getNamedCoupon').attributes['compose.errors']).toEqual(['InputError'])
  expect(find('getOrder').attributes['compose.errors']).toEqual(['NotFound'])
  expect(JSON.stringify(spans)).not.toMatch(/secret-|GUESSWORK/)
})
