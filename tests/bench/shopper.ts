// What is asked of this shop. Every reply is checked.
import assert from 'node:assert/strict'
import { startServer } from '../support/server'
import { postJson, send } from './load'

const ADDRESS = {
  name: 'A B',
  line1: '1 High St',
  city: 'Springfield',
  region: 'IL',
  postalCode: '62701',
  country: 'US',
}

/** A real shop with its default settings, but for the rate limits. Its log is written and dropped. */
export async function serve(seeded, env = {}, command = 'serve') {
  const server = await startServer(command, { ...seeded.env, RATE_LIMIT: 'off', ...env })
  server.child.stderr.removeAllListeners('data').resume()
  return server
}

function readData({ status, text }) {
  assert.equal(status, 200, text)
  return JSON.parse(text).data
}

export const getData = async (url) => readData(await send(url))

export async function getPage(url, expected, cookie = '') {
  const { status, text } = await send(url, { headers: cookie ? { cookie } : {} })
  assert.ok(
    status === 200 && text.includes(expected) && text.endsWith('</html>'),
    `${url} gave ${status} without ${expected}`,
  )
}

/** Returns the cookies that the browser would then hold. */
export async function postForm(url, fields, cookie = '') {
  const headers = { 'content-type': 'application/x-www-form-urlencoded', cookie }
  const reply = await send(url, {
    method: 'POST',
    headers,
    body: new URLSearchParams(fields).toString(),
  })
  assert.ok(reply.status < 400, `${url} gave ${reply.status}`)
  return (reply.headers['set-cookie'] ?? []).map((header) => header.split(';')[0]).join('; ')
}

let shoppers = 0

/** Four requests, each committed to disk before its reply. The address picks the shipping. */
export async function checkOut(url, variantId, paymentMethod = 'manual', place = {}) {
  const { token } = readData(await postJson(`${url}/api/carts`, {}))
  const change = async (fields) => readData(await postJson(`${url}/api/carts/${token}`, fields))
  await change({ intent: 'add', variantId, quantity: 1 })
  const { totals } = await change({
    intent: 'setAddress',
    email: `shopper${++shoppers}@example.com`,
    address: { ...ADDRESS, ...place },
  })
  const order = await change({
    intent: 'place',
    paymentMethod,
    expectedTotal: totals.total,
  })
  assert.deepEqual(
    [order.status, order.totals.total, order.lines[0].variantId],
    [paymentMethod === 'test' ? 'paid' : 'awaiting_payment', totals.total, variantId],
  )
}
