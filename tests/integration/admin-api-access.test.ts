// Walks the admin API's part of the access table, over HTTP on the production build and in the domain.
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { admitKey } from '~/business/accounts'
import { changeKeys, listKeys } from '~/business/admin/keys'
import { changeStaff, getStaffPage } from '~/business/admin/staff'
import { addTime, MINUTE } from '~/business/core/time'
import { adminRoutes } from '~/web/api/admin/table'
import { describeBodies } from '~/web/api/describe-body'
import { BUYER, RECORDS } from '../support/access-records'
import { API_ACCESS } from '../support/access-table'
import { addUser, PASSWORD } from '../support/accounts'
import { postForm } from '../support/api-shopper'
import { createDatabase } from '../support/database'
import { runCommand, startServer } from '../support/server'
import { createShop, ok, refused } from '../support/shop'

let server
beforeAll(async () => {
  server = await startServer('demo', { RATE_LIMIT: 'off' })
})
afterAll(() => server.stop())

const joinShop = () => createShop({ demo: false, env: server.env })
const nameRoute = ({ method, path }) => `${method} ${path.replace('/api/admin', '')}`
const ROUTES = Object.values(adminRoutes)

async function addKey(shop, access) {
  const { token } = await ok(
    changeKeys({ intent: 'create', name: access, access }, await shop.asSystem()),
  )
  return token
}

async function signIn(shop, role) {
  const { user } = await addUser(shop, role)
  const form = { intent: 'signIn', email: user.email, password: PASSWORD }
  const { cookie } = await postForm(server, '/account/sign-in', form)
  expect(cookie).toContain('login=')
  return { cookie }
}

const bearing = (token) => ({ authorization: `Bearer ${token}` })

async function send({ method, path }, headers, { intent, ...fields }) {
  const response = await fetch(server.url + path.replace(/{(\w+)}/, (_, name) => fields[name]), {
    method,
    headers,
    ...(method === 'POST' && {
      body: JSON.stringify({
        intent,
        ...(intent === 'resend' && { deliveryId: fields.deliveryId }),
      }),
    }),
  })
  return { status: response.status, headers: response.headers, text: await response.text() }
}

/** Each request that a route takes, and a function that makes a new record for it. */
function listRequests(shop) {
  return ROUTES.flatMap((route) => {
    const [who, intents = [undefined], record] = API_ACCESS[nameRoute(route)]
    return intents.map((intent) => ({
      route,
      who,
      intent,
      label: `${nameRoute(route)} ${intent ?? ''}`,
      addRecord: async () => ({ ...(await RECORDS[record]?.(shop)), intent }),
    }))
  })
}

test('the table lists exactly the routes and intents of the admin API, as does its document', async () => {
  const listIntents = (route) =>
    describeBodies(route)
      .flatMap(({ intent }) => intent ?? [])
      .toSorted()
  const listed = Object.entries(API_ACCESS).map(([name, [, intents = []]]) => [
    name,
    intents.toSorted(),
  ])
  expect(Object.fromEntries(ROUTES.map((route) => [nameRoute(route), listIntents(route)]))).toEqual(
    Object.fromEntries(listed),
  )

  const { paths } = await (await fetch(`${server.url}/api/openapi.json`)).json()
  const secured = Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, { security }]) =>
      security ? nameRoute({ method: method.toUpperCase(), path }) : [],
    ),
  )
  expect(secured.toSorted()).toEqual(Object.keys(API_ACCESS).toSorted())
})

test(
  'every route and intent answers each caller as the table says',
  { timeout: 180_000 },
  async () => {
    const shop = await joinShop()
    const [read, write, revoked] = [
      await addKey(shop, 'read'),
      await addKey(shop, 'write'),
      await addKey(shop, 'write'),
    ]
    const listing = { method: 'GET', path: '/api/admin/orders' }
    expect((await send(listing, bearing(revoked), {})).status).toBe(200)
    const { id } = await shop.db.apiKey.findFirst({ orderBy: { id: 'desc' } })
    await ok(changeKeys({ intent: 'revoke', id }, await shop.asSystem()))

    const strangers = {
      guest: {},
      customer: await signIn(shop, 'customer'),
      staff: await signIn(shop, 'staff'),
      owner: await signIn(shop, 'owner'),
      'revoked key': bearing(revoked),
      'stored hash': bearing((await shop.db.apiKey.findFirst()).tokenHash),
    }
    const { loginToken } = await addUser(shop, 'customer')

    for (const { route, who, label, addRecord } of listRequests(shop)) {
      const fields = await addRecord()
      for (const [caller, headers] of Object.entries(strangers)) {
        const answer = await send(route, headers, fields)
        expect
          .soft([answer.status, answer.text.includes(BUYER)], `${caller}: ${label}`)
          .toEqual([401, false])
      }
      const mayRead = who.includes('read')
      expect
        .soft((await send(route, bearing(read), fields)).status, `read-only key: ${label}`)
        .toBe(mayRead ? 200 : 403)

      // The function itself refuses, whatever route leads to it.
      const outsiders = [{}, { loginToken }, ...(mayRead ? [] : [{ apiKey: read }])]
      for (const visitor of outsiders) {
        const [{ name }] = await refused(route.run(fields, await shop.asVisitor(visitor)))
        expect.soft(['NotSignedIn', 'Forbidden'], label).toContain(name)
      }

      // A form that is incomplete, or comes at the wrong moment, has still passed the permission check.
      const { status } = await send(route, bearing(write), fields)
      expect
        .soft(route.method === 'GET' ? [200] : [200, 409, 422], `key: ${label}`)
        .toContain(status)
    }

    const nowhere = await send({ method: 'POST', path: '/api/admin/nothing' }, {}, {})
    expect([nowhere.status, nowhere.headers.get('www-authenticate')]).toEqual([401, 'Bearer'])
    const page = await fetch(`${server.url}/admin/orders`, {
      headers: bearing(write),
      redirect: 'manual',
    })
    expect(page.headers.get('location')).toMatch(/^\/account\/sign-in/)
    for (const manage of [listKeys, changeKeys, getStaffPage, changeStaff])
      expect(await refused(manage({}, await shop.asVisitor({ apiKey: write })))).toMatchObject([
        { name: 'Forbidden' },
      ])
  },
)

test('a key from the command line is stored hashed, noted now and then, and limited', async () => {
  const database = await createDatabase()
  onTestFinished(() => database.remove())
  const made = await runCommand(['api-key', 'Warehouse'], database.env)
  expect(made).toMatchObject({ code: 0, stdout: expect.stringMatching(/^shop_[\w-]{43}\n$/) })
  expect(await runCommand(['api-key', ' '], database.env)).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('Enter a name'),
  })

  const shop = await createShop({ demo: false, env: database.env })
  const apiKey = made.stdout.trim()
  const readKey = () => shop.db.apiKey.findFirstOrThrow()
  expect(await readKey()).toMatchObject({ name: 'Warehouse', canWrite: true, lastUsedAt: null })
  expect(JSON.stringify(await readKey())).not.toContain(apiKey.slice(5, -4))

  async function isNotedAfter(minutes) {
    const lastUsedAt = addTime(new Date(), -minutes * MINUTE)
    await shop.write((db) => db.apiKey.updateMany({ data: { lastUsedAt } }))
    await ok(admitKey(null, await shop.asVisitor({ apiKey })))
    return (await readKey()).lastUsedAt > lastUsedAt
  }
  await ok(admitKey(null, await shop.asVisitor({ apiKey })))
  expect((await readKey()).lastUsedAt).toBeInstanceOf(Date)
  expect([await isNotedAfter(4), await isNotedAfter(5)]).toEqual([false, true])

  const context = await shop.asVisitor({ apiKey })
  for (let sent = 3; sent < 3000; sent++) await ok(admitKey(null, context))
  expect(await refused(admitKey(null, context))).toMatchObject([{ name: 'TooManyAttempts' }])
  await ok(admitKey(null, await shop.asVisitor({ apiKey: await addKey(shop, 'read') })))
})
