// The production build, over HTTP.
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { recountCustomers } from '~/business/admin/customers'
import { connectPrisma } from '../support/prisma'
import { runCommand, startServer } from '../support/server'
import { createShop, ok } from '../support/shop'

let server
let variantId
beforeAll(async () => {
  server = await startServer()
  variantId = (await (await fetch(`${server.url}/api/products/magical-t-shirt`)).json()).data
    .variants[0].id
})
afterAll(() => server.stop())

const request = (path, init = {}) => fetch(server.url + path, { redirect: 'manual', ...init })
const post = (path, fields, headers = {}) =>
  request(path, { method: 'POST', body: new URLSearchParams(fields), headers })
const addShirt = (headers = {}, path = '/cart') =>
  post(path, { intent: 'add', variantId, quantity: 2 }, headers)
const findCartCookie = (response) =>
  response.headers.getSetCookie().find((cookie) => cookie.startsWith('cart='))
const readCart = async (cookie) =>
  (await (await request('/cart?_data=routes/cart', { headers: { cookie } })).json()).cart

test('the cart’s cookie is signed, HttpOnly and SameSite', async () => {
  const header = findCartCookie(await addShirt())
  expect(header).toMatch(/; HttpOnly; SameSite=Lax$/)
  const cookie = header.split(';')[0]
  const { token, lines } = await readCart(cookie)
  expect(lines).toHaveLength(1)

  for (const forged of [`cart=${token}`, `${cookie}x`, 'cart=%E0%A4%A'])
    expect((await readCart(forged)).lines).toEqual([])
})

test('an unsafe request from another origin is refused, however it is sent', async () => {
  for (const path of ['/cart', '/cart?_data=routes/cart', '/api/carts']) {
    for (const headers of [
      { origin: 'https://other.example' },
      { origin: 'null' },
      { 'sec-fetch-site': 'same-site' },
    ]) {
      expect((await addShirt(headers, path)).status).toBe(403)
    }
  }
  expect(
    findCartCookie(await addShirt({ origin: server.url, 'sec-fetch-site': 'same-origin' })),
  ).toBeDefined()
})

test('every script on a page carries that response’s nonce, and no cache may keep the page', async () => {
  const nonces = []
  for (const path of ['/', '/products/magical-t-shirt', '/products/missing', '/no/such/page']) {
    const response = await request(path)
    const [, nonce] = response.headers
      .get('content-security-policy')
      .match(/script-src 'self' 'nonce-([^']+)'/)
    const scripts = (await response.text()).match(/<script[^>]*>/g) ?? []
    expect(scripts.filter((tag) => !tag.includes(nonce) && !tag.includes('ld+json'))).toEqual([])
    expect(response.headers.get('cache-control')).toContain('no-store')
    nonces.push(nonce)
  }
  expect(new Set(nonces).size).toBe(4)
})

test('a page that is served again has its own nonce, its visitor’s cart and today’s price', async () => {
  async function readPage(cookie = '') {
    const response = await request('/products/magical-t-shirt', { headers: { cookie } })
    const [, nonce] = response.headers.get('content-security-policy').match(/'nonce-([^']+)'/)
    return (await response.text()).replaceAll(nonce, 'NONCE')
  }
  const first = await readPage()
  expect(first).toContain('nonce="NONCE"')
  const cookie = findCartCookie(await addShirt()).split(';')[0]
  expect(await readPage(cookie)).toContain('Cart, 2 items')
  await addShirt({ cookie })
  expect(await readPage(cookie)).toContain('Cart, 4 items')
  expect(await readPage()).toBe(first)

  const db = connectPrisma(server)
  const setPrice = (price) => db.variant.update({ where: { id: variantId }, data: { price } })
  onTestFinished(() => setPrice(899).then(() => db.$disconnect()))
  await setPrice(777)
  expect(await readPage()).toContain('$7.77')
})

test('built files are precompressed and immutable', async () => {
  const [path] = (await (await request('/')).text()).match(/\/assets\/[^"]+\.css/)
  const { headers } = await request(path, { headers: { 'accept-encoding': 'gzip, br' } })
  expect([headers.get('content-encoding'), headers.get('cache-control')]).toEqual([
    'br',
    'public, max-age=31536000, immutable',
  ])
})

describe('limits', () => {
  test.each([
    ['a large body', { code: 'x'.repeat(200_000) }, '100 kB'],
    [
      'many fields',
      Object.fromEntries(Array.from({ length: 1001 }, (_, n) => [`f${n}`, ''])),
      '1000 fields',
    ],
    ['deep nesting', { 'a[b][c][d][e][f][g]': '1' }, '5 levels'],
    ['a large index', { 'a[99999999]': '1' }, '999'],
  ])('%s is refused with the limit', async (_, fields, limit) => {
    const response = await post('/cart', { intent: 'applyCoupon', ...fields })
    expect(response.status).toBe(413)
    expect(await response.text()).toContain(limit)
  })

  test('a body of undeclared length is refused at the limit too', async () => {
    const body = new Blob([`intent=clear&x=${'x'.repeat(300_000)}`]).stream()
    const headers = { 'content-type': 'application/x-www-form-urlencoded' }
    expect((await request('/cart', { method: 'POST', body, headers, duplex: 'half' })).status).toBe(
      413,
    )
  })

  test('nonsense gets a refusal, never a server error', async () => {
    expect(
      (
        await request('/cart', {
          method: 'POST',
          body: '{}',
          headers: { 'content-type': 'application/json' },
        })
      ).status,
    ).toBe(400)
    expect((await request('/cart', { method: 'DELETE' })).status).toBe(405)
    expect((await post('/', {})).status).toBe(405)
    for (const path of [
      '/products/%00',
      '/products/%E0%A4%A',
      '/orders/x',
      '/assets/missing.js',
      '/assets/%00',
      '/assets/%E0',
      '/demo/..%2f..%2fserver/cli.js',
      '/?_data=nope',
    ]) {
      expect([400, 403, 404], path).toContain((await request(path)).status)
    }
  })
})

test('browsing writes nothing to the database', async () => {
  const cookie = findCartCookie(await addShirt()).split(';')[0]
  const { db, asSystem } = await createShop({ env: server.env })
  // The server would otherwise do this in the background, at a time of its own.
  await ok(recountCustomers({}, await asSystem()))
  const models = Object.keys(db).filter((key) => /^[a-z]/.test(key) && db[key]?.findMany)
  const readAll = () => Promise.all(models.map((model) => db[model].findMany()))
  expect(models).toContain('cart')

  const before = await readAll()
  for (const path of [
    '/',
    '/products?q=shirt',
    '/products/magical-t-shirt?coupon=NOPE',
    '/cart',
    '/checkout',
    '/account/sign-in',
    '/sitemap.xml',
    '/api/products',
  ]) {
    for (const headers of [{}, { cookie }])
      expect((await request(path, { headers })).status).toBeLessThan(400)
  }
  expect(await readAll()).toEqual(before)
})

describe('the command line', () => {
  test('names every setting that is wrong', async () => {
    const { code, stderr } = await runCommand(['serve'], {
      ...server.env,
      PORT: 'abc',
      PUBLIC_URL: 'shop.example',
      SMTP_URL: 'x',
    })
    expect(code).toBe(1)
    expect(stderr).toMatch(/PORT must be.*\nPUBLIC_URL must be.*\nSMTP_URL must/)
  })

  test('says so when the port is taken', async () => {
    const { code, stderr } = await runCommand(['demo'], {
      ...server.env,
      PORT: new URL(server.url).port,
    })
    expect([code, stderr]).toEqual([1, expect.stringContaining('Set PORT')])
  })

  test('will not run the demo on a real shop’s data', async () => {
    const shop = await createShop({ demo: false })
    await shop.addProduct('real')
    expect(await runCommand(['demo'], shop.env)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('holds a real shop'),
    })
  })
})
