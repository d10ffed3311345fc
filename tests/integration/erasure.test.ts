// Everything personal in here has `zq` in it, so that a search of the whole database finds what is left.
import { expect, test } from 'vitest'
import {
  changeAccountSettings,
  changeAddressBook,
  confirmEmailChange,
  requestPasswordReset,
} from '~/business/accounts'
import { doOnce } from '~/business/accounts/keys/do-once'
import {
  changeCustomer,
  downloadCustomer,
  exportCustomer,
  getCustomer,
  listCustomers,
} from '~/business/admin/customers'
import { getOrderDetails, listOrders } from '~/business/admin/orders'
import { changeStaff } from '~/business/admin/staff'
import { changeWithdrawal } from '~/business/admin/withdrawals'
import { checkOut } from '~/business/checkout'
import { getOrder, withdraw } from '~/business/orders'
import { uploadImport } from '~/business/transfer'
import { addUser, findRole, PASSWORD, readMailedLink, readToken } from '../support/accounts'
import { dumpShop } from '../support/dump'
import { createShop, ok, refused, US } from '../support/shop'
import { select } from '../support/sql'
import { createCardShop } from '../support/stripe-shop'

const [FORMER, EMAIL] = ['zqformer@example.com', 'zqmail@example.com']
const HOME = {
  ...US,
  name: 'Zqfirst Zqlast',
  company: 'Zqcompany',
  line1: '7 Zqstreet',
  line2: 'Zqflat',
  city: 'Zqtown',
  postalCode: '60999',
  phone: '+12025550143',
}
const BILLING = { ...US, name: 'Zqpayer', line1: '9 Zqavenue' }
// Random tokens have `zq` in them too, so the whole words are looked for.
const WORDS =
  'former mail next first last company street flat town payer avenue saved cart note staff reason track link withdraw'
const DETAILS = [...WORDS.split(' ').map((word) => `zq${word}`), '555 0143', '"60999"']

/** By plain SQL, so that it takes in tables that are added later, and SQLite's word indexes. */
async function findTablesWith({ env }, texts) {
  const tables = await select(
    env,
    env.DATABASE_URL
      ? 'SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema()'
      : "SELECT name FROM sqlite_schema WHERE type = 'table'",
  )
  const toText = (value) =>
    typeof value === 'string' || Buffer.isBuffer(value) ? String(value) : JSON.stringify(value)
  const found = []
  for (const { name } of tables) {
    const rows = await select(env, `SELECT * FROM "${name}"`)
    const dump = rows.flatMap(Object.values).map(toText).join('\n').toLowerCase()
    if (texts.some((text) => dump.includes(text.toLowerCase()))) found.push(name)
  }
  return found.sort()
}

const findId = async (shop, q) =>
  (await ok(listCustomers({ q }, await shop.asSystem()))).customers[0].id
const erase = async (shop, id) => changeCustomer({ intent: 'erase', id }, await shop.asSystem())

async function leaveTraces(shop) {
  const { user, loginToken } = await addUser(shop, 'customer', { email: FORMER, name: HOME.name })
  const as = () => shop.asVisitor({ loginToken })
  const system = await shop.asSystem()
  const createdAt = new Date()
  await shop.write((db) =>
    db.webhook.create({
      data: {
        url: 'http://127.0.0.1:1',
        secret: 's',
        events: [],
        paused: true,
        createdBy: 'Test',
        createdAt,
      },
    }),
  )

  const cart = await shop.makeCart(undefined, { email: FORMER, address: HOME })
  const extras = {
    intent: 'setAddress',
    cartToken: cart.token,
    email: FORMER,
    address: HOME,
    billingAddress: BILLING,
    note: 'Zqnote',
  }
  const byCard = await shop.buy('stripe', await ok(checkOut(extras, await shop.asVisitor())))
  await ok(shop.change(byCard, 'correctAddress', { address: { ...HOME, line1: '8 Zqstreet' } }))
  await ok(shop.change(byCard, 'addNote', { text: 'Zqstaff' }))
  await ok(
    shop.change(byCard, 'ship', {
      trackingNumber: 'ZQTRACK',
      trackingUrl: 'https://example.com/zqlink',
    }),
  )
  await ok(shop.refund(byCard, { by: 'amount', amount: '5.00', reason: 'Zqreason' }))

  const askFor = async (newEmail) =>
    ok(changeAccountSettings({ intent: 'changeEmail', newEmail, password: PASSWORD }, await as()))
  await ok(requestPasswordReset({ email: FORMER }, await shop.asVisitor()))
  await askFor(EMAIL)
  await ok(
    confirmEmailChange(
      { token: readToken(await readMailedLink(shop.db, 'emailChange', EMAIL)) },
      await as(),
    ),
  )
  await askFor('zqnext@example.com')
  await ok(changeAddressBook({ intent: 'add', address: { ...US, line1: '1 Zqsaved' } }, await as()))
  await ok(changeStaff({ intent: 'invite', email: EMAIL }, system))
  await ok(
    uploadImport(
      { intent: 'upload', file: new File([`user_email,user_pass\n${EMAIL},x`], 'users.csv') },
      system,
    ),
  )

  const makeCart = () =>
    shop.makeCart(undefined, { email: EMAIL, address: { ...US, line1: '2 Zqcart' }, code: null })
  const unpaid = await shop.placeOrder('manual', await makeCart())
  await ok(shop.change(unpaid, 'cancel'))
  await makeCart()
  await shop.configure({ lawChoices: { features: { withdrawals: true } } })
  for (const email of [FORMER, EMAIL]) {
    const statement = {
      name: HOME.name,
      email,
      contract: String(byCard.number),
      items: 'Zqwithdraw',
    }
    await ok(withdraw({ intent: 'confirmWithdrawal', ...statement }, await shop.asVisitor()))
  }
  for (const { id } of await shop.db.withdrawal.findMany())
    await ok(changeWithdrawal({ intent: 'close', id }, system))
  return { user, loginToken, byCard, unpaid }
}

test('the export holds every detail, and after the erasure only the invoices hold any', async () => {
  const shop = await createCardShop({ mode: 'live' })
  const bystander = await shop.buy(
    'manual',
    await shop.makeCart(undefined, { email: 'bystander@example.com', code: null }),
  )
  const person = await leaveTraces(shop)
  const { byCard, unpaid } = person
  const id = await findId(shop, EMAIL)
  const system = await shop.asSystem()
  const sendAgain = () =>
    doOnce(
      {
        idempotencyKey: 'once',
        request: 'same',
        work: (context) => context.transact(async () => HOME),
      },
      system,
    )
  await sendAgain()

  for (const format of ['txt', 'json']) {
    const file = await ok(downloadCustomer({ id, format }, system))
    const text = Buffer.from(file.data).toString()
    expect(
      DETAILS.filter((detail) => !text.toLowerCase().includes(detail.replaceAll('"', ''))),
    ).toEqual([])
    for (const secret of ['scrypt', '?token=', 'bystander']) expect(text).not.toContain(secret)
    if (format === 'txt')
      expect(text).toMatch(/^Orders:\n {2}- Number: 1002\n[^]*^ {4}Total: 48\.00 USD$/m)
    else
      expect(JSON.parse(text).orders.map(({ number }) => number)).toEqual([
        byCard.number,
        unpaid.number,
      ])
  }

  const traces = [...DETAILS, byCard.token, unpaid.token]
  expect(await findTablesWith(shop, traces)).toEqual(
    expect.arrayContaining(
      'Cart Customer ImportPart Invoice Link Mail Order Payment Refund SavedAddress Shipment StaffNote User WebhookDelivery Withdrawal'.split(
        ' ',
      ),
    ),
  )
  const readBooks = async () => ({
    invoices: await shop.db.invoice.findMany({ orderBy: { id: 'asc' }, include: { taxes: true } }),
    lines: await shop.db.orderLine.findMany({ orderBy: { id: 'asc' } }),
    sums: await shop.db.order.aggregate({ _sum: { total: true, tax: true, refunded: true } }),
    bystander: await shop.read(bystander),
    theirMail: await shop.db.mail.count({ where: { to: 'bystander@example.com' } }),
  })
  const books = await readBooks()
  expect((await ok(getCustomer({ id }, system))).erasure).toEqual({
    obstacles: [],
    hasAccount: true,
    orders: 2,
    invoices: 2,
    othersOrders: [],
  })

  expect(await ok(erase(shop, id))).toEqual({ intent: 'erase', id, hadAccount: true, orders: 2 })
  expect(await findTablesWith(shop, traces)).toEqual(['Invoice'])
  // SQLite's index leaves out the start that a word shares with the one before it.
  const endings = await findTablesWith(shop, ['company', 'first', 'former', 'last'])
  expect(endings.filter((table) => table.includes('Search'))).toEqual([])
  expect(await readBooks()).toEqual(books)
  await expect(sendAgain()).rejects.toMatchObject({ name: 'ReplyLost' })
  expect(await findRole(shop, person)).toBe('guest')
  await refused(getOrder({ token: byCard.token }, await shop.asVisitor()))
  await refused(erase(shop, id))
  expect((await ok(listCustomers({}, system))).customers).toMatchObject([
    { email: 'bystander@example.com' },
  ])
  expect((await ok(listOrders({ q: 'zq' }, system))).orders).toEqual([])

  // The order still opens and can still be refunded, and that brings nothing back.
  const { order } = await ok(getOrderDetails({ number: byCard.number }, system))
  expect(order.address).toMatchObject({ name: 'Erased customer', region: 'IL', country: 'US' })
  expect(order.notices).toEqual([])
  await ok(shop.refund(byCard, { by: 'amount', amount: '1.00' }))
  expect(await shop.db.invoice.count()).toBe(books.invoices.length + 1)
  expect(await shop.db.mail.count({ where: { to: '' } })).toBe(0)
  expect(await findTablesWith(shop, traces)).toEqual(['Invoice'])
})

test('erasure says why it must wait, and changes nothing until then', async () => {
  const shop = await createCardShop()
  const makeCart = () => shop.makeCart(undefined, { email: EMAIL, code: null })
  const order = await shop.placeOrder('manual', await makeCart())
  await makeCart()
  const id = await findId(shop, EMAIL)
  async function expectObstacle(obstacle) {
    const before = await dumpShop(shop)
    expect((await ok(getCustomer({ id }, await shop.asSystem()))).erasure.obstacles).toEqual([
      obstacle,
    ])
    expect(await refused(erase(shop, id))).toMatchObject([
      { message: `Nothing was erased. ${obstacle}` },
    ])
    expect(await dumpShop(shop)).toEqual(before)
  }

  await expectObstacle('Order 1001 is waiting for payment.')
  await ok(shop.change(order, 'markPaid'))
  await expectObstacle('Order 1001 is paid and still to be shipped.')
  await ok(shop.change(order, 'ship'))
  await ok(shop.refund(order, { by: 'amount', amount: '1.00' }))
  await addUser(shop, 'customer', { email: EMAIL })
  const withdrawal = {
    name: 'Name',
    email: EMAIL,
    contract: '1001',
    receivedAt: new Date(),
    closedAt: new Date(),
  }
  await shop.write((db) => db.withdrawal.create({ data: withdrawal }))
  await shop.write((db) =>
    db.payment.create({
      data: {
        orderId: 1,
        method: 'stripe',
        status: 'failed',
        amount: 1,
        currency: 'USD',
        createdAt: new Date(),
      },
    }),
  )
  const states = [
    [
      'payment',
      { status: 'processing' },
      { status: 'failed' },
      'Order 1001 has a payment under way.',
    ],
    ['payment', { dispute: 'open' }, { dispute: 'won' }, 'Order 1001 has an open chargeback.'],
    [
      'refund',
      { status: 'pending' },
      { status: 'succeeded' },
      'Order 1001 has a refund under way.',
    ],
    [
      'order',
      { alert: 'Look' },
      { alert: null },
      'Order 1001 has an alert that no one has dismissed.',
    ],
    [
      'withdrawal',
      { closedAt: null },
      { closedAt: new Date() },
      'They have asked to withdraw from an order, and the request is still open.',
    ],
    ['user', { role: 'staff' }, { role: 'customer' }, 'They are on the staff.'],
  ]
  for (const [model, open, closed, obstacle] of states) {
    await shop.write((db) => db[model].updateMany({ data: open }))
    await expectObstacle(obstacle)
    await shop.write((db) => db[model].updateMany({ data: closed }))
  }

  // An order that another account placed with this email is that account's, and the merchant is told.
  const visitor = { loginToken: (await addUser(shop)).loginToken }
  const gift = await ok(
    shop.place(await shop.fillCart([[shop.mug, 1]], { email: EMAIL, visitor }), {
      visitor,
      paymentMethod: 'manual',
    }),
  )
  expect((await ok(getCustomer({ id }, await shop.asSystem()))).erasure).toMatchObject({
    obstacles: [],
    othersOrders: [gift.number],
  })
  const before = await shop.read(gift)
  await ok(erase(shop, id))
  expect(await shop.read(gift)).toEqual(before)
})

test('a customer with more orders than one statement can name is exported and erased', async () => {
  const shop = await createCardShop()
  await ok(
    shop.change(
      await shop.placeOrder('manual', await shop.makeCart(undefined, { email: EMAIL })),
      'cancel',
    ),
  )
  const first = await shop.db.order.findFirst({
    omit: { id: true, cartToken: true, billingAddress: true },
  })
  const data = Array.from({ length: 1000 }, (_, n) => ({ ...first, token: `token-${n}` }))
  await shop.write((db) => db.order.createMany({ data }))
  const id = await findId(shop, EMAIL)
  expect((await ok(exportCustomer({ id }, await shop.asSystem()))).orders).toHaveLength(1001)
  let queries = 0
  const counting = await createShop({ demo: false, env: shop.env, onQuery: () => queries++ })
  queries = 0
  expect(await ok(erase(counting, id))).toMatchObject({ orders: 1001 })
  // Some for each batch, and none for each order.
  expect(queries).toBeLessThan(200)
  expect(await shop.db.orderEvent.count()).toBe(1001)
  expect(await findTablesWith(shop, [EMAIL])).toEqual([])
})
