import { execFileSync, spawnSync } from 'node:child_process'
import { expect, onTestFinished, test } from 'vitest'
import { isOutage } from '~/services/database/errors'
import { checkBooks, countUnits } from '../support/books'
import { createDatabase, onPostgres } from '../support/database'
import { startProxy } from '../support/proxy'
import { startServer } from '../support/server'
import { createShop } from '../support/shop'
import { callApi, EMAIL, fillStickerCart, place, postForm } from '../support/api-shopper'
import { select } from '../support/sql'

const canLimitFiles = spawnSync('prlimit', ['--version']).status === 0
const MESSAGE = 'The shop is unavailable for the moment'

async function startShop() {
  const { env, remove } = await createDatabase()
  const proxy = onPostgres ? await startProxy(env.DATABASE_URL) : null
  const server = await startServer('demo', { ...env, DATABASE_URL: proxy?.url })
  onTestFinished(async () => {
    await server.stop()
    proxy?.cut()
    await remove()
  })
  return { env, proxy, server, units: await countUnits(env) }
}

function expectUnavailable({ status, headers }, text) {
  expect([status, headers.get('retry-after')]).toEqual([503, '30'])
  expect(text).toContain(MESSAGE)
}

async function expectWritesRefused(server, cart) {
  const order = await place(server, cart)
  expectUnavailable(order, order.errors[0].message)
  const { variantId } = cart.lines[0]
  const form = { intent: 'add', variantId, quantity: 1 }
  const page = await postForm(server, '/products/atom-sticker', form)
  expectUnavailable(page, page.text)
  expect((await fetch(`${server.url}/health`)).status).toBe(503)
}

async function expectRecovered({ env, server, units }, cart, orders = 1) {
  expect((await fetch(`${server.url}/health`)).status).toBe(200)
  expect((await fetch(server.url)).status).toBe(200)
  expect((await place(server, cart)).status).toBe(200)
  expect(await select(env, 'SELECT "id" FROM "Order"')).toHaveLength(orders)
  expect(await checkBooks(env, units)).toEqual([])
  expect(server.printed.stderr).toContain('Database unavailable')
  expect(server.printed.stderr).not.toMatch(
    new RegExp(`Unexpected error|Unhandled|127.0.0.1|${EMAIL}|${cart.token}`),
  )
}

test.runIf(!onPostgres && canLimitFiles)(
  'with no room on the disk, the shop can be browsed, refuses to sell, and then recovers',
  async () => {
    const shop = await startShop()
    const { server } = shop
    const cart = await fillStickerCart(server)
    const limitFiles = (size) =>
      execFileSync('prlimit', [`--pid=${server.child.pid}`, `--fsize=${size}:`])

    limitFiles(1)
    await expectWritesRefused(server, cart)
    expect((await fetch(`${server.url}/products/atom-sticker`)).status).toBe(200)
    limitFiles('unlimited')
    await expectRecovered(shop, cart)
  },
)

test.runIf(!onPostgres)('SQLite’s own “disk is full” is an outage, and saves no part', async () => {
  const shop = await createShop({ demo: false })
  const limitPages = (count) =>
    shop.write((db) => db.$queryRawUnsafe(`PRAGMA max_page_count = ${count}`))
  await limitPages(1)
  const error = await shop
    .write(async (db) => {
      await db.page.create({ data: { slug: 'a', title: 'A', body: '' } })
      await db.page.create({ data: { slug: 'b', title: 'B', body: 'x'.repeat(1e6) } })
    })
    .catch((error) => error)
  expect(isOutage(error)).toBe(true)
  expect(await shop.db.page.count()).toBe(0)
  await expect(shop.database.checkHealth()).rejects.toThrow(/full/)
  await limitPages(1e6)
  await shop.database.checkHealth()
})

test.runIf(onPostgres)('without its database the shop says so, and then recovers', async () => {
  const shop = await startShop()
  const { server, proxy } = shop
  const cart = await fillStickerCart(server)

  proxy.cut()
  await expectWritesRefused(server, cart)
  for (const path of ['/', '/cart', '/admin', '/sitemap.xml', '/cart?_data=routes/cart']) {
    const page = await fetch(server.url + path)
    expectUnavailable(page, await page.text())
  }
  expect((await callApi(server, 'products')).errors).toMatchObject([{ name: 'Unavailable' }])
  await proxy.mend()
  await expectRecovered(shop, cart)

  // More times than the pool has connections, so that one lost for good each time would show.
  // The buyer is new, since background work would spring the trap with a known one's email.
  const email = 'new.buyer@example.com'
  const next = await fillStickerCart(server, { email })
  for (const moment of [...Array(12).fill([email]), [email, 'COMMIT']]) {
    proxy.breakAfter(...moment)
    const reply = await place(server, next)
    expectUnavailable(reply, reply.errors[0]?.message)
  }
  // The last one was saved unheard, and sending it again finds it.
  expect(await select(shop.env, 'SELECT "id" FROM "Order"')).toHaveLength(2)
  await expectRecovered(shop, next, 2)
  expect(server.printed.stderr).not.toContain(email)
})
