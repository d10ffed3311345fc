import { expect, test } from 'vitest'
import { changeAccountSettings } from '~/business/accounts'
import { getCustomer, listCustomers, recountCustomers } from '~/business/admin/customers'
import { changeOrder } from '~/business/admin/orders'
import { toOrderId } from '~/business/orders/order'
import { addUser, PASSWORD } from '../support/accounts'
import { createShop, DE, ok, refused, US } from '../support/shop'

const list = async (shop, query = {}) => ok(listCustomers(query, await shop.asSystem()))
const listEmails = async (shop, query) =>
  (await list(shop, query)).customers.map(({ email }) => email)

test('guests and accounts are listed with what they paid, less refunds, in each currency', async () => {
  const shop = await createShop()
  const print = await shop.addProduct('print', { price: 10_000 })
  async function order(
    email,
    { name = US.name, loginToken = null, paymentMethod = 'test', ...extras } = {},
  ) {
    const visitor = { loginToken }
    const cart = await shop.fillCart([[print, 1]], {
      email,
      visitor,
      address: { ...US, name, ...extras },
    })
    return (await ok(shop.place(cart, { visitor, paymentMethod }))).number
  }
  const change = async (form) => ok(changeOrder(form, await shop.asSystem()))
  const find = async (q) => (await list(shop, { q })).customers[0]
  const dollars = (amount) => ({ amount, currency: 'USD', currencyDigits: 2 })

  await addUser(shop, 'staff')
  await addUser(shop, 'customer', {
    email: 'idle@example.com',
    name: 'Émile Idle',
    verifiedAt: null,
  })
  const ann = await addUser(shop, 'customer', { email: 'ann@example.com', name: 'Ann Zorn' })
  await shop.write((db) =>
    db.savedAddress.create({
      data: { userId: ann.user.id, address: { line2: '', region: '', ...DE } },
    }),
  )
  const asGuest = await order('ANN@example.com')
  const forWork = await order('work@example.com', ann)
  await order('guest@example.com', { name: 'Old Name' })
  const unpaid = await order('guest@example.com', {
    name: 'Zoë Müller',
    company: 'Acme',
    paymentMethod: 'manual',
  })
  await change({
    intent: 'cancel',
    number: await order('guest@example.com', { name: 'Zoë Müller', company: 'Acme' }),
  })
  await change({
    intent: 'refund',
    by: 'amount',
    number: asGuest,
    amount: '25.00',
    key: crypto.randomUUID(),
  })

  expect((await list(shop, { sort: 'spent' })).customers).toMatchObject([
    { email: 'ann@example.com', kind: 'account', orderCount: 2, spent: [dollars(17_500)] },
    { name: 'Zoë Müller', kind: 'guest', orderCount: 3, spent: [dollars(10_000)] },
    { email: 'idle@example.com', kind: 'unconfirmed', orderCount: 0, spent: [], lastOrderAt: null },
  ])
  const sorted = {}
  for (const sort of ['newest', 'lastOrder', 'orders', 'name', 'nonsense'])
    sorted[sort] = (await listEmails(shop, { sort })).map((email) => email.split('@')[0]).join()
  expect(sorted).toEqual({
    ...{ newest: 'guest,ann,idle', nonsense: 'guest,ann,idle', name: 'ann,idle,guest' },
    ...{ lastOrder: 'guest,ann,idle', orders: 'guest,ann,idle' },
  })
  for (const q of ['zoe mul', 'MÜLLER', 'acme', 'guest@ex', 'Guest@example.com'])
    expect(await listEmails(shop, { q })).toEqual(['guest@example.com'])
  for (const q of ['uller', '%', `"' OR *`, '\0']) expect(await listEmails(shop, { q })).toEqual([])

  const { id } = await find('work@example.com')
  expect(await ok(getCustomer({ id }, await shop.asSystem()))).toMatchObject({
    orders: [{ number: forWork }, { number: asGuest, refunded: 2500 }],
    addresses: [
      { address: DE, isSaved: true },
      { address: US, isSaved: false },
    ],
  })
  for (const id of [999, 'x']) await refused(getCustomer({ id }, await shop.asSystem()))

  await change({ intent: 'correctEmail', number: unpaid, email: 'idle@example.com' })
  await shop.write((db) =>
    db.order.updateMany({ where: { id: toOrderId(unpaid) }, data: { currency: 'JPY' } }),
  )
  await change({ intent: 'markPaid', number: unpaid })
  await order('idle@example.com')
  expect(await find('guest')).toMatchObject({ orderCount: 2 })
  expect((await find('idle')).spent).toEqual([
    { amount: 10_000, currency: 'JPY', currencyDigits: 0 },
    dollars(10_000),
  ])
  expect((await listEmails(shop, { sort: 'spent' }))[0]).toBe('ann@example.com')

  // Without the account, each order is its email's again.
  const visitor = await shop.asVisitor({ loginToken: ann.loginToken })
  await ok(changeAccountSettings({ intent: 'deleteAccount', password: PASSWORD }, visitor))
  expect(await find('ann@example.com')).toMatchObject({ id, kind: 'guest', spent: [dollars(7500)] })
  expect(await find('work@example.com')).toMatchObject({ kind: 'guest', orderCount: 1 })

  // Outside the demo, a test payment is no money.
  const real = await createShop({ demo: false, env: shop.env })
  await order('tester@example.com')
  expect((await list(real, { q: 'tester' })).customers).toMatchObject([
    { orderCount: 1, spent: [] },
  ])
})

test('a backlog is announced and shared between instances, and a common word pages like a rare one', async () => {
  const shop = await createShop({ demo: false })
  const other = await createShop({ demo: false, env: shop.env })
  const people = Array.from({ length: 1300 }, (_, n) => ({
    email: `p${n}@example.com`,
    name: `${n % 20 ? 'Common' : 'Uncommon'} ${String(n).padStart(4, '0')}`,
  }))
  await shop.write((db) => db.user.createMany({ data: people }))
  expect((await list(shop)).isCounting).toBe(true)
  async function catchUp(instance) {
    while ((await ok(recountCustomers({}, await instance.asSystem()))).more);
  }
  await Promise.all([shop, other, shop].map(catchUp))
  expect(await shop.db.customer.count()).toBe(1300)

  for (const [q, page] of [
    ['common', 25],
    ['uncommon', 2],
    ['common', 3],
  ]) {
    const all = people.filter(({ name }) => name.toLowerCase().startsWith(q))
    const found = await list(shop, { q, page, sort: 'name' })
    expect(found.customers.map(({ name }) => name)).toEqual(
      all.slice((page - 1) * 50, page * 50).map(({ name }) => name),
    )
    expect(found).toMatchObject({ isCounting: false, pageCount: page === 3 ? 4 : page })
  }

  await shop.write((db) => db.user.deleteMany({ where: { email: 'p1299@example.com' } }))
  expect(await listEmails(shop, { q: '1299' })).toEqual([])
  expect(await listEmails(shop, {})).not.toContain(null)
})
