import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'

const ADDRESS = {
  name: 'Test Shopper',
  line1: '1 Example Street',
  city: 'Springfield',
  region: 'IL',
  postalCode: '62701',
  country: 'US',
}

/**
 * Runs a command line that serves the demo, buys a T-shirt there, and stops it.
 * @param {string} command
 * @param {string} cwd
 */
export async function buyTShirt(command, cwd) {
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'molecule-shop-'))
  const demo = spawn(command, {
    cwd,
    env: { ...process.env, DATA_DIR, DATABASE_URL: '', PORT: '0', LOG_LEVEL: 'warn' },
    shell: true,
    // A process group of its own, so that the shop stops with the npm that started it.
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const closed = once(demo, 'close')
  const stop = () => demo.pid && demo.exitCode === null && process.kill(-demo.pid)
  process.once('SIGINT', stop)
  try {
    const url = await readUrl(demo.stdout)
    await checkPage(url)
    await placeOrder(url)
  } finally {
    process.off('SIGINT', stop)
    stop()
    demo.stdout.resume()
    await closed
    rmSync(DATA_DIR, { recursive: true, force: true })
  }
}

/** @param {import('node:stream').Readable} input */
async function readUrl(input) {
  for await (const line of createInterface({ input })) {
    const url = line.match(/shop is at (\S+)/)?.[1]
    if (url) return url
  }
  throw new Error('The demo did not start.')
}

/** @param {string} url */
async function checkPage(url) {
  const page = await (await fetch(`${url}/products/magical-t-shirt?coupon=10OFF`)).text()
  assert.match(page, /\$8\.09/)
  for (const file of [/\/assets\/[^"]+\.js/, /\/assets\/[^"]+\.css/, /\/demo\/[^"]+\.svg/]) {
    assert.equal((await fetch(url + page.match(file))).status, 200)
  }
}

/** @param {string} url */
async function placeOrder(url) {
  /** @param {string} path @param {object} [fields] */
  async function call(path, fields) {
    const headers = { 'Content-Type': 'application/json' }
    const post = fields && { method: 'POST', headers, body: JSON.stringify(fields) }
    const { data, errors } = await (await fetch(`${url}/api/${path}`, post)).json()
    assert.deepEqual(errors, [])
    return data
  }
  const { variants } = await call('products/magical-t-shirt')
  const cart = `carts/${(await call('carts', {})).token}`
  await call(cart, { intent: 'add', variantId: variants[0].id, quantity: 1 })
  await call(cart, { intent: 'setAddress', email: 'shopper@example.com', address: ADDRESS })
  const order = await call(cart, { intent: 'place', paymentMethod: 'test', expectedTotal: 1398 })
  assert.equal(order.status, 'paid')
  // Its library and its fonts are found only when the first one is printed.
  const invoice = await fetch(`${url}/orders/${order.token}/invoices/1`)
  assert.match(await invoice.text(), /^%PDF-/)
}
