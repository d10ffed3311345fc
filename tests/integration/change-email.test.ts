import { expect, test } from 'vitest'
import {
  changeAccountSettings,
  confirmEmailChange,
  getAccountSettings,
  getEmailChangePage,
  getResetPage,
  requestPasswordReset,
  signIn,
} from '~/business/accounts'
import { listCustomers } from '~/business/admin/customers'
import { getAccountPage } from '~/business/storefront'
import { addUser, findRole, PASSWORD, readMailedLink, readToken } from '../support/accounts'
import { createShop, ok, refused } from '../support/shop'

const [OLD, NEW] = ['old@example.com', 'new@example.com']

async function openShop(options) {
  const shop = await createShop(options)
  const as = ({ loginToken = null } = {}) => shop.asVisitor({ loginToken })
  const ask = async (person, newEmail, password = PASSWORD) =>
    changeAccountSettings({ intent: 'changeEmail', newEmail, password }, await as(person))
  async function getLink(person, newEmail) {
    await ok(ask(person, newEmail))
    return { token: readToken(await readMailedLink(shop.db, 'emailChange', newEmail)) }
  }
  const confirm = async (link, person) => confirmEmailChange(link, await as(person))
  return { shop, as, ask, getLink, confirm }
}

test('the email changes once the new one is confirmed, and every older link dies', async () => {
  const { shop, as, ask, getLink, confirm } = await openShop({
    demo: false,
    env: { RATE_LIMIT: 'off' },
  })
  const ann = await addUser(shop, 'customer', { email: OLD })
  const enter = async (email) => signIn({ email, password: PASSWORD }, await as())
  expect(await refused(ask(ann, NEW, 'wrong'))).toMatchObject([{ path: ['password'] }])
  for (const typed of [' OLD@example.com', 'nonsense'])
    expect(await refused(ask(ann, typed))).toMatchObject([{ path: ['newEmail'] }])

  const stoppers = [
    { intent: 'cancelEmailChange' },
    { intent: 'changePassword', password: PASSWORD, newPassword: PASSWORD },
  ]
  for (const form of stoppers) {
    const stopped = await getLink(ann, NEW)
    const { loginToken } = await ok(changeAccountSettings(form, await as(ann)))
    ann.loginToken = loginToken ?? ann.loginToken
    expect(await refused(confirm(stopped, ann))).toMatchObject([{ name: 'NotFound' }])
  }

  await ok(requestPasswordReset({ email: OLD }, await as()))
  const reset = { token: readToken(await readMailedLink(shop.db, 'passwordReset', OLD)) }
  const replaced = await getLink(ann, 'typo@example.com')
  const link = await getLink(ann, NEW)
  await refused(confirm(replaced, ann))
  await refused(enter(NEW))

  // Whoever only reads the new email's mail learns nothing of the account, and cannot confirm.
  expect(await ok(getEmailChangePage(link, await as()))).toEqual({
    newEmail: NEW,
    isSignedIn: false,
  })
  for (const reader of [undefined, await addUser(shop)])
    expect(await refused(confirm(link, reader))).toMatchObject([{ path: ['password'] }])

  const results = await Promise.all([confirm({ ...link, password: PASSWORD }), confirm(link, ann)])
  expect(results.filter(({ success }) => success)).toHaveLength(1)
  expect(results.find(({ success }) => success).data).not.toHaveProperty('loginToken')
  await ok(enter(NEW))
  await refused(enter(OLD))
  await refused(getResetPage(reset, await as()))
  const notices = await shop.db.mail.findMany({ where: { to: OLD }, orderBy: { id: 'asc' } })
  expect(notices.map(({ kind }) => kind)).toEqual([
    ...Array(4).fill('emailChangeAsked'),
    'emailChanged',
  ])
})

test('asking tells nothing of who has an account, is limited, and takes over only an unproven one', async () => {
  const { shop, as, ask, getLink, confirm } = await openShop({ demo: false })
  const ann = await addUser(shop, 'customer', { email: OLD })
  const holders = {
    confirmed: await addUser(shop),
    imported: await addUser(shop, 'customer', { passwordHash: null, verifiedAt: null }),
    unproven: await addUser(shop, 'customer', { verifiedAt: null }),
  }
  for (const email of [NEW, holders.confirmed.user.email]) {
    expect(await ok(ask(ann, email))).toEqual({ intent: 'changeEmail' })
    expect((await ok(getAccountSettings({}, await as(ann)))).requestedEmail).toBe(email)
  }
  for (const { user } of [holders.confirmed, holders.imported]) {
    const [{ message }] = await refused(confirm(await getLink(ann, user.email), ann))
    expect(message).toContain('already has an account')
  }
  const link = await getLink(ann, holders.unproven.user.email)
  expect(await refused(ask(ann, NEW))).toMatchObject([{ name: 'TooManyAttempts' }])
  await ok(confirm(link, ann))
  expect(await findRole(shop, holders.unproven)).toBe('guest')
  expect(await findRole(shop, holders.confirmed)).toBe('customer')
})

test('orders follow the account, and never pass to the next holder of its old email', async () => {
  const { shop, as, getLink, confirm } = await openShop()
  const sticker = await shop.findVariant('atom-sticker')
  async function order(email, { loginToken = null } = {}) {
    const visitor = { loginToken }
    return (
      await ok(shop.place(await shop.fillCart([[sticker, 1]], { email, visitor }), { visitor }))
    ).number
  }
  const listOrders = async (person) =>
    (await ok(getAccountPage({}, await as(person)))).history.orders.map(({ number }) => number)
  const findCustomers = async (q) =>
    (await ok(listCustomers({ q }, await shop.asSystem()))).customers

  const ann = await addUser(shop, 'customer', { email: OLD })
  const hers = [await order(OLD), await order(OLD, ann)].toReversed()
  const [{ id }] = await findCustomers(OLD)
  await ok(confirm(await getLink(ann, NEW), ann))
  expect(await listOrders(ann)).toEqual(hers)
  expect(await findCustomers(NEW)).toMatchObject([{ id, orderCount: 2 }])
  expect(await findCustomers(OLD)).toMatchObject([{ id, email: NEW }])
  expect(await listOrders(await addUser(shop, 'customer', { email: OLD }))).toEqual([])

  // Bob signed up with a stranger's email by mistake. Her orders stay hers, and his own join him.
  const bob = await addUser(shop, 'customer', { email: 'stranger@example.com', verifiedAt: null })
  await order('stranger@example.com')
  const his = [await order('bob@example.com'), await order('bob@example.com', bob)].toReversed()
  await ok(confirm(await getLink(bob, 'bob@example.com'), bob))
  expect(await listOrders(bob)).toEqual(his)
  expect(await findCustomers('stranger@example.com')).toMatchObject([
    { kind: 'guest', orderCount: 1 },
  ])
  expect(await findCustomers('bob@example.com')).toMatchObject([{ kind: 'account', orderCount: 2 }])
})
