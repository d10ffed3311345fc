import { TOTP, URI } from 'otpauth'
import { expect, test } from 'vitest'
import {
  acceptInvitation,
  changeAccountSettings,
  changeSecondFactor,
  getSecondFactorPage,
  getSignInPage,
  offerSetup,
  requestPasswordReset,
  resetOwnerPassword,
  resetPassword,
  setUpOwner,
  signIn,
  verifyEmail,
} from '~/business/accounts'
import { createLink } from '~/business/accounts/links'
import { findCodeStep } from '~/business/accounts/second-factor/totp'
import { listCustomers } from '~/business/admin/customers'
import { changeOrder } from '~/business/admin/orders'
import { changeStaff, getStaffPage } from '~/business/admin/staff'
import { canInspect } from '~/business/core/inspector-access'
import { MINUTE } from '~/business/core/time'
import { addUser, findRole, PASSWORD, readMailedLink, readToken } from '../support/accounts'
import { dumpShop } from '../support/dump'
import { createShop, ok, refused } from '../support/shop'

/** Two instances of one shop, with a clock that moves only when it is told to. */
async function openShops(env = {}) {
  const shop = await createShop({ demo: false, env })
  const other = await createShop({ demo: false, env: shop.env })
  let now = Date.now()
  for (const { services } of [shop, other]) services.now = () => new Date(now)
  const as = ({ loginToken }, instance = shop) => instance.asVisitor({ loginToken })
  const readCode = (key, ahead = 0) =>
    new TOTP({ secret: key }).generate({ timestamp: now + ahead })
  const change = async (person, intent, fields = { password: PASSWORD }) =>
    changeSecondFactor({ intent, ...fields }, await as(person))

  async function start(person) {
    await ok(change(person, 'start'))
    const { draft } = await ok(getSecondFactorPage({}, await as(person)))
    expect(URI.parse(draft.url).secret.base32).toBe(draft.key.replaceAll(' ', ''))
    return draft.key.replaceAll(' ', '')
  }
  async function setUp(person) {
    const key = await start(person)
    const { recoveryCodes } = await ok(change(person, 'confirm', { code: readCode(key) }))
    now += MINUTE
    return { ...person, key, recoveryCodes }
  }
  const givePassword = async ({ user }, password = PASSWORD, visitor = {}) =>
    ok(signIn({ email: user.email, password }, await shop.asVisitor(visitor)))
  const giveCode = async (waiting, code, instance = shop) =>
    signIn({ intent: 'enterCode', code }, await as(waiting, instance))
  const wait = (milliseconds) => void (now += milliseconds)
  return { shop, other, as, readCode, change, start, setUp, givePassword, giveCode, wait }
}

const nameErrors = async (pending) => (await refused(pending)).map(({ name }) => name)

test('codes are those of RFC 6238, and count for one half-minute either side', async () => {
  const key = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ'
  const steps = [1111111049, 1111111079, 1111111109, 1111111139, 1111111169].map((seconds) =>
    findCodeStep(key, '081804', new Date(seconds * 1000)),
  )
  expect(await Promise.all(steps)).toEqual([null, 37037036, 37037036, 37037036, null])
})

test('it counts only once a code has confirmed it, and every change takes the password', async () => {
  const { shop, as, readCode, change, start, givePassword, giveCode, wait } = await openShops()
  const staff = await addUser(shop, 'staff')
  expect(await nameErrors(change(await addUser(shop), 'start'))).toEqual(['Forbidden'])
  expect(await nameErrors(change(staff, 'confirm', { code: '123456' }))).toEqual(['WrongState'])

  const key = await start(staff)
  const elsewhere = await givePassword(staff)
  expect(await findRole(shop, elsewhere)).toBe('staff')
  expect((await ok(getSecondFactorPage({}, await as(elsewhere)))).draft).toBeNull()
  expect(
    await refused(change(staff, 'confirm', { code: readCode(key, 5 * MINUTE) })),
  ).toMatchObject([{ path: ['code'] }])

  const { recoveryCodes } = await ok(change(staff, 'confirm', { code: readCode(key) }))
  expect(new Set(recoveryCodes).size).toBe(10)
  expect([await findRole(shop, staff), await findRole(shop, elsewhere)]).toEqual(['staff', 'guest'])
  const page = await ok(getSecondFactorPage({}, await as(staff)))
  expect(page).toMatchObject({ isOn: true, codesLeft: 10, draft: null })
  const stored = JSON.stringify([await dumpShop(shop), page]).replaceAll('-', '')
  expect(recoveryCodes.filter((code) => stored.includes(code.replaceAll('-', '')))).toEqual([])

  const waiting = await givePassword(staff)
  const [used] = await refused(giveCode(waiting, readCode(key)))
  expect(used.message).toContain('has been used')

  for (const intent of ['start', 'renewCodes', 'turnOff'])
    expect(await refused(change(staff, intent, { password: 'wrong' }))).toMatchObject([
      { path: ['password'] },
    ])

  const renewed = await ok(change(staff, 'renewCodes'))
  await refused(giveCode(waiting, recoveryCodes[0]))
  await ok(giveCode(waiting, renewed.recoveryCodes[0]))

  // The old phone works until the new one has given a code, and then no longer.
  const newKey = await start(staff)
  wait(MINUTE)
  await ok(giveCode(await givePassword(staff), readCode(key)))
  await ok(change(staff, 'confirm', { code: readCode(newKey) }))
  wait(MINUTE)
  await refused(giveCode(await givePassword(staff), readCode(key)))

  expect(await ok(change(staff, 'turnOff'))).toEqual({ intent: 'turnOff' })
  expect(await findRole(shop, await givePassword(staff))).toBe('staff')
  expect(await shop.db.recoveryCode.count()).toBe(0)
  const notices = await shop.db.mail.findMany({
    where: { to: staff.user.email },
    orderBy: { id: 'asc' },
  })
  expect(notices.map(({ subject }) => subject)).toEqual([
    'A second factor was set up for your account',
    'New recovery codes were made for your account',
    'One of your recovery codes was used',
    'A second factor was set up for your account',
    'Your second factor was removed',
  ])
})

test('a code signs in once, though two instances are given it at the same moment', async () => {
  const { shop, other, as, readCode, setUp, givePassword, giveCode, wait } = await openShops({
    RATE_LIMIT: 'off',
  })
  const staff = await setUp(await addUser(shop, 'staff'))
  for (const code of [
    readCode(staff.key).replace(/^.../, '$& '),
    staff.recoveryCodes[0].toUpperCase(),
  ]) {
    const browsers = await Promise.all([1, 2, 3, 4].map(() => givePassword(staff)))
    const results = await Promise.all(
      browsers.map((each, index) => giveCode(each, code, index % 2 ? shop : other)),
    )
    expect(results.map(({ errors }) => errors[0]?.name).sort()).toEqual([
      ...Array(3).fill('InputError'),
      undefined,
    ])
    expect(await findRole(shop, results.find(({ success }) => success).data)).toBe('staff')
    for (const browser of browsers) expect(await findRole(shop, browser)).toBe('guest')
  }

  const waiting = await givePassword(staff)
  await refused(giveCode(waiting, readCode(staff.key, -MINUTE / 2)))
  const colleague = await setUp(await addUser(shop, 'staff'))
  await refused(giveCode(waiting, colleague.recoveryCodes[0]))
  expect((await ok(getSignInPage({}, await as(waiting)))).awaitsCode).toBe(true)
  wait(10 * MINUTE)
  expect((await ok(getSignInPage({}, await as(waiting)))).awaitsCode).toBe(false)
  for (const browser of [waiting, { loginToken: null }])
    expect(await nameErrors(giveCode(browser, readCode(staff.key)))).toEqual(['WrongState'])
})

test('five wrong codes stop the app’s, on every instance and past a new password, but not a recovery code', async () => {
  const { shop, other, readCode, setUp, givePassword, giveCode, wait } = await openShops()
  const staff = await setUp(await addUser(shop, 'staff'))
  for (let right = 0; right < 6; right++) {
    await ok(giveCode(await givePassword(staff), readCode(staff.key)))
    wait(MINUTE)
  }
  const waiting = await givePassword(staff)
  for (let wrong = 0; wrong < 5; wrong++) {
    const guess = giveCode(waiting, readCode(staff.key, 5 * MINUTE), wrong % 2 ? shop : other)
    expect(await nameErrors(guess)).toEqual(['InputError'])
  }
  expect(await nameErrors(giveCode(waiting, readCode(staff.key)))).toEqual(['TooManyAttempts'])

  const { email } = staff.user
  await ok(requestPasswordReset({ email }, await shop.asVisitor()))
  const token = readToken(await readMailedLink(shop.db, 'passwordReset', email))
  const afterReset = await ok(
    resetPassword({ token, newPassword: PASSWORD }, await shop.asVisitor({ network: '192.0.2.1' })),
  )
  expect(await nameErrors(giveCode(afterReset, readCode(staff.key)))).toEqual(['TooManyAttempts'])
  expect(await findRole(shop, await ok(giveCode(afterReset, staff.recoveryCodes[0])))).toBe('staff')
})

test('no link and no known browser signs in round it', async () => {
  const { shop, readCode, setUp, givePassword, giveCode, wait } = await openShops()
  const staff = await setUp(await addUser(shop, 'staff'))
  const { id: userId, email } = staff.user
  const system = await shop.asSystem()
  const { browserMarks } = await ok(giveCode(await givePassword(staff), staff.recoveryCodes[0]))
  async function follow(useLink, link) {
    const url = link
      ? await system.transact((context) => createLink(link, context))
      : (await ok(offerSetup({}, system))).url
    const form = { intent: 'confirmWithPassword', token: readToken(url), name: 'Name', email }
    return ok(
      useLink({ ...form, password: PASSWORD, newPassword: PASSWORD }, await shop.asVisitor()),
    )
  }
  const ways = {
    knownBrowser: () => givePassword(staff, PASSWORD, { browserMarks }),
    verification: () => follow(verifyEmail, { purpose: 'verify', userId }),
    reset: () => follow(resetPassword, { purpose: 'reset', userId }),
    invitation: () => follow(acceptInvitation, { purpose: 'invite', email }),
    setUp: () => follow(setUpOwner),
  }
  for (const [way, enter] of Object.entries(ways)) {
    const waiting = await enter()
    expect([way, await findRole(shop, waiting)]).toEqual([way, 'guest'])
    wait(MINUTE)
    const session = await ok(giveCode(waiting, readCode(staff.key)))
    expect(await findRole(shop, session)).toBe(way === 'setUp' ? 'owner' : 'staff')
  }
})

test('the owner requires it of logins that exist, sees who has one, and clears a lost one', async () => {
  const { shop, other, as, change, setUp, givePassword } = await openShops({ INSPECTOR: 'on' })
  const [owner, staff, customer] = await Promise.all(
    ['owner', 'staff', 'customer'].map((role) => addUser(shop, role)),
  )
  const manage = async (intent, fields = {}, person = owner) =>
    changeStaff({ intent, ...fields }, await as(person))
  const rename = async (person) =>
    changeAccountSettings({ intent: 'saveProfile', name: 'Sam' }, await as(person, other))
  async function expectShutOut(person) {
    const context = await as(person, other)
    for (const pending of [
      listCustomers({}, context),
      changeOrder({}, context),
      getStaffPage({}, context),
      rename(person),
    ])
      expect(await nameErrors(pending)).toEqual(['SecondFactorMissing'])
    expect(canInspect(context)).toBe(false)
  }

  expect(await refused(manage('requireSecondFactor'))).toMatchObject([
    { message: 'Set up your own second factor before you require one.' },
  ])
  await ok(listCustomers({}, await as(staff, other)))
  await setUp(owner)
  expect(await ok(manage('requireSecondFactor'))).toMatchObject({ without: 1 })
  await expectShutOut(staff)
  await ok(rename(customer))
  expect(await nameErrors(change(owner, 'turnOff'))).toEqual(['WrongState'])
  const { staff: people } = await ok(getStaffPage({}, await as(owner)))
  expect(people.toSorted((a, b) => a.role.localeCompare(b.role))).toEqual(
    [owner, staff].map(({ user: { id, name, email, role } }) => ({
      id,
      name,
      email,
      role,
      hasSecondFactor: role === 'owner',
    })),
  )

  await setUp(staff)
  await ok(listCustomers({}, await as(staff, other)))
  expect(await nameErrors(manage('waiveSecondFactor', {}, staff))).toEqual(['Forbidden'])
  await refused(manage('clearSecondFactor', { userId: owner.user.id }))
  await ok(manage('clearSecondFactor', { userId: staff.user.id }))
  expect(await findRole(shop, staff)).toBe('guest')
  const returned = await givePassword(staff)
  await expectShutOut(returned)
  await ok(manage('waiveSecondFactor'))
  await ok(listCustomers({}, await as(returned, other)))

  await setUp(returned)
  await ok(manage('remove', { userId: staff.user.id }))
  expect(await findRole(shop, await givePassword(staff))).toBe('customer')

  // The command line keeps the owner's unless it is told otherwise. They can then set up another.
  await ok(manage('requireSecondFactor'))
  const kept = await ok(resetOwnerPassword({}, await shop.asSystem()))
  expect((await givePassword(owner, kept.password)).awaitsCode).toBe(true)
  const { password } = await ok(
    resetOwnerPassword({ clearSecondFactor: true }, await shop.asSystem()),
  )
  const rescued = await givePassword(owner, password)
  await expectShutOut(rescued)
  await ok(change(rescued, 'start', { password }))
})
