// Two real processes on one database. On SQLite they share its file.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { readOwnerLogin } from '../support/accounts'
import { checkBooks, countUnits } from '../support/books'
import { createDatabase } from '../support/database'
import { startServer } from '../support/server'
import { fillCart, fillStickerCart, findVariants, place, postForm } from '../support/api-shopper'
import { startSmtpServer } from '../support/smtp'
import { select } from '../support/sql'

let database, smtp, servers, units

beforeAll(async () => {
  database = await createDatabase({ migrated: false })
  smtp = await startSmtpServer()
  const env = { ...database.env, ...smtp.env, RATE_LIMIT: 'off' }
  servers = await Promise.all([startServer('demo', env), startServer('demo', env)])
  units = await countUnits(database.env)
})

afterAll(async () => {
  await Promise.all(servers.map((server) => server.stop()))
  await Promise.all([smtp.stop(), database.remove()])
})

const atOnce = (count, act) =>
  Promise.all(Array.from({ length: count }, (_, index) => act(servers[index % 2], index)))
const listOutcomes = (replies) => replies.map(({ status, errors }) => errors[0]?.name ?? status)
const countRows = async (from) => (await select(database.env, `SELECT 1 FROM ${from}`)).length

test('started together on an empty database, they seed it once and share their secret', async () => {
  expect(await countRows(`"ShippingZone"`)).toBe(2)
  expect(await countRows(`"User"`)).toBe(1)

  const [sticker] = await findVariants(servers[0], 'atom-sticker')
  const form = { intent: 'add', variantId: sticker.id, quantity: 1 }
  const { cookie } = await postForm(servers[0], '/products/atom-sticker', form)
  const cart = await fetch(`${servers[1].url}/cart`, { headers: { cookie } })
  expect(await cart.text()).toContain('Atom Sticker')

  const login = await postForm(servers[1], '/account/sign-in', {
    intent: 'signIn',
    ...readOwnerLogin(servers[0]),
  })
  const admin = await fetch(`${servers[0].url}/admin/mail`, {
    headers: { cookie: login.cookie },
    redirect: 'manual',
  })
  expect(admin.status).toBe(200)
})

test('one cart placed ten times at once is one order, one payment, one use and one mail', async () => {
  const cart = await fillStickerCart(servers[0], { code: '10OFF', email: 'once@example.com' })
  const replies = await atOnce(10, (server) => place(server, cart))
  expect(listOutcomes(replies)).toEqual(Array(10).fill(200))
  expect(new Set(replies.map(({ data }) => data.token)).size).toBe(1)
  expect(await countRows('"Order"')).toBe(1)
  expect(await checkBooks(database.env, units)).toEqual([])
  await smtp.waitForMail('once@example.com')
})

test('30 shoppers after 5 prints: 5 orders, 25 refused, none left', async () => {
  const [print] = await findVariants(servers[0], 'limited-print')
  const carts = await atOnce(30, (server) => fillCart(server, [[print, 1]]))
  const replies = await atOnce(30, (server, index) => place(server, carts[index]))
  expect(listOutcomes(replies).sort()).toEqual([
    ...Array(5).fill(200),
    ...Array(25).fill('OutOfStock'),
  ])
  expect(await findVariants(servers[1], 'limited-print')).toMatchObject([{ available: 0 }])
  expect(await checkBooks(database.env, units)).toEqual([])
})

test('20 shoppers with a coupon for one: one discount, and no one pays a total they did not see', async () => {
  const before = await countRows('"Order"')
  const carts = await atOnce(20, (server) => fillStickerCart(server, { code: 'ONCE' }))
  const replies = await atOnce(20, (server, index) => place(server, carts[index]))
  expect(replies.map(({ status }) => status).sort()).toEqual([200, ...Array(19).fill(409)])
  expect(replies.find(({ success }) => success).data.totals).toEqual(carts[0].totals)
  expect(await countRows('"Order"')).toBe(before + 1)
  expect(await checkBooks(database.env, units)).toEqual([])
})

test('between them, they send each mail once', async () => {
  await place(servers[0], await fillStickerCart(servers[1]))
  await expect.poll(() => countRows(`"Mail" WHERE "status" <> 'sent'`), { timeout: 40_000 }).toBe(0)
  expect(smtp.mails).toHaveLength(2 * (await countRows('"Order"')))
})
