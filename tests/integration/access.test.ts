// Walks the access table over HTTP, on the production build.
import { readdirSync, readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createLink } from '~/business/accounts/links'
import { Prisma } from '~/generated/sqlite/client'
import { BUYER, RECORDS } from '../support/access-records'
import { ACCESS, ANYONE, BY_LINK, ONE_FORM } from '../support/access-table'
import { addUser, PASSWORD } from '../support/accounts'
import { startServer } from '../support/server'
import { createShop, US } from '../support/shop'

/** Enough for the forms behind a link to get as far as looking at it. */
const FIELDS = {
  token: 'not-a-link',
  name: 'Someone',
  email: 'someone@example.com',
  password: 'not the password',
  newPassword: 'a new long password',
  version: 1,
}

let server
beforeAll(async () => {
  server = await startServer('demo', { RATE_LIMIT: 'off' })
})
afterAll(() => server.stop())

const joinShop = () => createShop({ demo: false, env: server.env })

function readBuiltRoutes() {
  const assets = new URL('../../build/client/assets/', import.meta.url)
  const file = readdirSync(assets).find((name) => /^manifest-.*\.js$/.test(name))
  const { routes } = JSON.parse(readFileSync(new URL(file, assets), 'utf8').match(/\{.*\}/s)[0])
  const findPath = (route) =>
    route ? [...findPath(routes[route.parentId]), route.path].filter(Boolean) : []
  return Object.values(routes)
    .map((route) => ({ ...route, path: `/${findPath(route).join('/')}` }))
    .map((route) => ({ ...route, name: route.id.replace('routes/', '') }))
    .filter(({ path }) => /^\/(admin|account|setup)/.test(path))
}
const ROUTES = readBuiltRoutes()
const findRoute = (name) => ROUTES.find((route) => route.name === name)

/** `asData` asks as the page's script does, which runs this route's code and not its layout's. */
async function send(route, { cookie = '' }, { asData = true, intent, fields = {} } = {}) {
  const path = route.path.replace(/:(\w+)/g, (_, name) => fields[name])
  const url = new URL(path, server.url)
  if (route.index) url.searchParams.set('index', '')
  if (asData) url.searchParams.set('_data', route.id)
  if (fields.token) url.searchParams.set('token', fields.token)
  const response = await fetch(url, {
    redirect: 'manual',
    headers: { cookie, origin: url.origin },
    ...(intent && { method: 'POST', body: new URLSearchParams({ ...FIELDS, ...fields, intent }) }),
  })
  const { status, headers } = response
  const location = headers.get('location') ?? headers.get('x-remix-redirect') ?? ''
  const login = headers.getSetCookie().find((header) => header.startsWith('login='))
  return { status, location, cookie: login?.split(';')[0], text: await response.text() }
}

function judge({ status, location }) {
  if (location.startsWith('/account/sign-in?next=')) return 'asked to sign in'
  if (status === 403) return 'forbidden'
  if (status === 404) return 'not found'
  // A form that is incomplete, or comes at the wrong moment, has still passed the permission check.
  return [200, 204, 302, 303, 409, 422].includes(status) ? 'let in' : `status ${status}`
}

async function signIn(user) {
  const fields = { email: user.email, password: PASSWORD }
  const { cookie } = await send(findRoute('account.sign-in'), {}, { intent: ONE_FORM, fields })
  expect(cookie).toMatch(/^login=./)
  return cookie
}

async function addPerson(shop, role) {
  if (role === 'guest') return {}
  const { user, loginToken } = await addUser(shop, role)
  return { user, visitor: { loginToken }, cookie: await signIn(user) }
}

async function readDatabase({ db }) {
  const tables = {}
  // Background work counts the customers at a time of its own.
  for (const model of Object.keys(Prisma.ModelName).filter((name) => !/^Customer/.test(name)))
    tables[model] = await db[model[0].toLowerCase() + model.slice(1)].findMany()
  return tables
}

function listRequests(route) {
  const intents = [...(route.hasLoader ? [undefined] : []), ...ACCESS[route.name][1]]
  return intents.flatMap((intent) =>
    [false, true].map((asData) => ({
      intent,
      asData,
      label: `${route.name}: ${intent ?? 'GET'} as ${asData ? 'data' : 'a document'}`,
    })),
  )
}

const addRecord = (shop, route, person) => RECORDS[ACCESS[route.name]?.[2]]?.(shop, person)

async function expectLetIn(shop, route, person) {
  let fields
  for (const { label, ...request } of listRequests(route)) {
    fields ??= await addRecord(shop, route, person)
    const answer = await send(route, person, { ...request, fields })
    expect.soft(judge(answer), label).toBe('let in')
    // A form that was accepted may have deleted its record, or ended the login.
    if (request.intent && answer.status < 400) fields = undefined
    if (answer.cookie && person.user) person.cookie = await signIn(person.user)
  }
}

async function expectKeptOut(shop, route, person, refusal) {
  const fields = await addRecord(shop, route, person)
  const before = await readDatabase(shop)
  for (const { label, ...request } of listRequests(route)) {
    const answer = await send(route, person, { ...request, fields })
    expect.soft(judge(answer), label).toBe(refusal)
    expect.soft(answer.text.includes(BUYER), `${label} names a buyer`).toBe(false)
    expect.soft(answer.cookie, label).toBeUndefined()
  }
  expect.soft(await readDatabase(shop), `${route.name} changed the database`).toEqual(before)
}

test('the table lists exactly the routes and intents that the shop has', async () => {
  const shop = await joinShop()
  const owner = await addPerson(shop, 'owner')
  async function askForIntents(route) {
    if (!route.hasAction) return []
    const fields = await addRecord(shop, route, owner)
    const { text, cookie } = await send(route, owner, { intent: 'unknown', fields })
    if (cookie) owner.cookie = await signIn(owner.user)
    return text.match(/"Choose one of: ([^"]+)","path":\["intent"\]/)?.[1].split(', ') ?? [ONE_FORM]
  }
  const found = {}
  for (const route of ROUTES) found[route.name] = (await askForIntents(route)).toSorted()

  const listed = Object.entries(ACCESS).map(([name, [, intents]]) => [name, intents.toSorted()])
  expect(found).toEqual(Object.fromEntries(listed))
})

test.each(ANYONE)(
  '%s: every route and intent answers as the table says',
  { timeout: 180_000 },
  async (role) => {
    const shop = await joinShop()
    const person = await addPerson(shop, role)
    await RECORDS.order(shop)
    for (const route of ROUTES.filter(({ name }) => name in ACCESS)) {
      const [who] = ACCESS[route.name]
      if (who.includes(role)) await expectLetIn(shop, route, person)
      else if (who === BY_LINK) await expectKeptOut(shop, route, person, 'not found')
      else await expectKeptOut(shop, route, person, person.user ? 'forbidden' : 'asked to sign in')
    }
  },
)

test('a link opens its own page and no other, and set-up is shut once there is an owner', async () => {
  const shop = await joinShop()
  const { user } = await addUser(shop)
  const context = await shop.asSystem()
  const opened = {}
  for (const purpose of ['verify', 'changeEmail', 'reset', 'invite', 'setup']) {
    const link = { purpose, userId: user.id, email: user.email }
    const url = await shop.write((db) => createLink(link, { ...context, db }))
    const fields = { token: new URL(url).searchParams.get('token') }
    opened[purpose] = []
    for (const route of ROUTES.filter(({ name }) => ACCESS[name]?.[0] === BY_LINK))
      if ((await send(route, {}, { fields })).status === 200) opened[purpose].push(route.path)
  }
  expect(opened).toEqual({
    verify: ['/account/verify'],
    changeEmail: ['/account/confirm-email'],
    reset: ['/account/reset-password'],
    invite: ['/account/join'],
    setup: [],
  })
})

test('a customer can neither read nor change another’s addresses, orders or logins', async () => {
  const shop = await joinShop()
  const first = await addPerson(shop, 'customer')
  const other = await addPerson(shop, 'customer')
  const { addressId } = await RECORDS.address(shop, first)
  const { orderToken } = await RECORDS.order(shop, first)
  const { id, email } = first.user
  const pages = ['account._index', 'account.addresses', 'account.settings'].map(findRoute)

  for (const asData of [false, true]) {
    async function listSeen(person) {
      const answers = await Promise.all(pages.map((route) => send(route, person, { asData })))
      return [email, orderToken, US.line1].filter((secret) =>
        answers.some(({ text }) => text.includes(secret)),
      )
    }
    expect(await listSeen(first)).toHaveLength(3)
    expect(await listSeen(other)).toEqual([])
  }

  const include = { addresses: true, orders: true, logins: true, links: true }
  const readFirst = () => shop.db.user.findUnique({ where: { id }, include })
  const before = await readFirst()
  // Complete forms, which name the first customer in every way that they can.
  const fields = {
    ...{ id, userId: id, 'member[id]': id, 'user[id]': id, email, addressId, password: PASSWORD },
    ...Object.fromEntries(Object.entries(US).map(([key, value]) => [`address[${key}]`, value])),
    'address[city]': 'Shelbyville',
    newPassword: PASSWORD,
    newEmail: email,
  }
  const statuses = {}
  for (const route of pages) {
    for (const intent of ACCESS[route.name][1]) {
      const { status, cookie } = await send(route, other, { intent, fields })
      statuses[intent] = status
      other.cookie = cookie ?? other.cookie
    }
  }
  expect(statuses).toEqual({
    ...{ resendVerification: 409, add: 204, update: 404, remove: 404 },
    ...{ changeEmail: 204, cancelEmailChange: 204 },
    ...{ saveProfile: 204, changePassword: 204, signOutOthers: 204, deleteAccount: 204 },
  })
  expect(await readFirst()).toEqual(before)
  expect(await shop.db.user.count({ where: { id: other.user.id } })).toBe(0)
})
