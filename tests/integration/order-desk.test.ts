import { parse } from 'csv-parse/sync'
import { expect, test } from 'vitest'
import { getDashboard } from '~/business/admin/dashboard'
import {
  changeOrder,
  exportOrders,
  getInvoice,
  getOrderDetails,
  listOrders,
} from '~/business/admin/orders'
import { toSearchText } from '~/business/core/text/words'
import { issueOldInvoices } from '~/business/orders'
import { addUser } from '../support/accounts'
import { createShop, DE, ok, refused, US } from '../support/shop'

const NOW = new Date('2026-03-20T12:00Z')

/** A shop in New York with an order, numbered from 1001, for each set of fields. */
async function openDesk(orders = [], options = {}) {
  const shop = await createShop(options)
  const data = orders.map(
    ({ name = 'Test Shopper', email = 'a@example.com', ...fields }, index) => ({
      ...{ token: `t${index}`, cartToken: `c${index}`, status: 'paid', paymentMethod: 'manual' },
      ...{ email, address: { ...US, name }, searchText: toSearchText(email, name) },
      ...{ currency: 'USD', pricesIncludeTax: false, taxRate: 0, shippingMethod: 'Standard' },
      ...{ subtotal: 1000, discount: 0, shipping: 0, shippingTax: 0, tax: 0, total: 1000 },
      ...{ createdAt: NOW, updatedAt: NOW, ...fields },
    }),
  )
  await shop.write(async (db) => {
    await db.shop.updateMany({ data: { timeZone: 'America/New_York' } })
    await db.order.createMany({ data })
  })
  const run = async (fn, input = {}) =>
    ok(fn(input, { ...(await shop.asSystem()), now: () => NOW }))
  const list = async (filter) => (await run(listOrders, filter)).orders.map(({ number }) => number)
  async function download(filter) {
    let text = ''
    for await (const chunk of (await run(exportOrders, filter)).chunks) text += chunk
    return parse(text, { bom: true, columns: true })
  }
  return { ...shop, run, list, download }
}

test('orders are found by number, email or name, and narrowed by status or alert', async () => {
  const { list } = await openDesk([
    { name: 'Zoë Ångström', email: 'zoe@one.example' },
    { name: 'Zoe Two', status: 'shipped', alert: 'Look' },
    { email: '1001@two.example', alert: 'Look' },
  ])
  expect(await list({})).toEqual([1003, 1002, 1001])
  expect(await list({ q: 'ANGST' })).toEqual([1001])
  expect(await list({ q: 'zoe@one.example' })).toEqual([1001])
  expect(await list({ q: 'zoe@one.exa' })).toEqual([1001])
  expect(await list({ q: 'A@example.com' })).toEqual([1002])
  expect(await list({ q: 'a@example.com', status: 'paid' })).toEqual([])
  expect(await list({ q: '#1002' })).toEqual([1002])
  expect(await list({ q: '1001' })).toEqual([1003, 1001])
  expect(await list({ q: '1002', status: 'paid' })).toEqual([])
  expect(await list({ q: 'zoe', status: 'shipped' })).toEqual([1002])
  expect(await list({ status: 'attention' })).toEqual([1003, 1002])
  expect(await list({ status: 'attention', q: 'zoe' })).toEqual([1002])
  for (const q of ['"*', '99999999999999', '7', '\0']) expect(await list({ q })).toEqual([])
  expect(
    await list({ status: 'x', from: '2026-02-30', to: '9999-12-31', before: '-1' }),
  ).toHaveLength(3)
})

test('a period is whole days of the shop’s time zone, also where orders overtook each other', async () => {
  const times = ['03-08T04:00', '03-08T05:00', '03-08T04:59', '03-09T03:59', '03-09T04:00']
  const { list, download } = await openDesk(
    times.map((time) => ({ createdAt: new Date(`2026-${time}Z`) })),
  )
  const day = { from: '2026-03-08', to: '2026-03-08' }
  expect(await list(day)).toEqual([1004, 1002])
  expect(await list({ ...day, q: 'shopper' })).toEqual([1004, 1002])
  expect(await list({ to: '2026-03-07' })).toEqual([1003, 1001])
  expect(await list({ from: '2026-03-09' })).toEqual([1005])
  expect(await list({ from: '2026-03-09', to: '2026-03-01' })).toEqual([])
  expect((await download(day)).map((row) => row['Placed (America/New_York)'])).toEqual([
    '2026-03-08 23:59',
    '2026-03-08 00:00',
  ])
})

test('pages and the export give each order once', async () => {
  const desk = await openDesk(Array.from({ length: 300 }, () => ({ alert: 'Look' })))
  const all = Array.from({ length: 300 }, (_, index) => 1300 - index)
  for (const filter of [{}, { q: 'shopper' }, { status: 'attention' }]) {
    const pages = [await desk.run(listOrders, filter)]
    while (pages.at(-1).next)
      pages.push(await desk.run(listOrders, { ...filter, before: pages.at(-1).next }))
    expect(pages).toHaveLength(6)
    expect(pages.flatMap(({ orders }) => orders.map(({ number }) => number))).toEqual(all)
    expect((await desk.download(filter)).map((row) => Number(row.Number))).toEqual(all)
  }
  const { toShip } = await desk.run(getDashboard)
  expect(toShip).toMatchObject({ count: 99, isCountCapped: true })
  expect(toShip.orders.map(({ number }) => number)).toEqual([1001, 1002, 1003, 1004, 1005])
})

test('an order’s details, invoice and export follow what the staff do', async () => {
  const desk = await openDesk()
  const { user, loginToken } = await addUser(desk, 'staff')
  const shirt = await desk.findVariant('magical-t-shirt')
  const address = { ...DE, name: '=1+1' }
  const cart = await desk.fillCart([[shirt, 2]], { code: '10OFF', address })
  const { number } = await ok(desk.place(cart, { paymentMethod: 'manual' }))
  const act = async (intent, fields = {}) =>
    ok(changeOrder({ intent, number, ...fields }, await desk.asVisitor({ loginToken })))

  const before = await desk.run(getOrderDetails, { number })
  expect(before.work.allowed).toEqual(['markPaid', 'cancel'])
  await act('markPaid')
  await act('refund', { by: 'amount', amount: '5', key: before.work.refundKey })

  const { work, timeline, payments } = await desk.run(getOrderDetails, { number })
  expect(work).toMatchObject({ allowed: ['ship', 'cancel', 'refund'], refundable: 2614 })
  expect(work.refundKey).not.toBe(before.work.refundKey)
  expect(timeline.slice(0, 2)).toMatchObject([
    { message: 'Placed', actor: 'Customer' },
    { actor: `${user.name} (${user.email})` },
  ])
  expect(payments).toMatchObject([
    { amount: 3114, refunds: [{ amount: 500, status: 'succeeded' }] },
  ])
  expect((await desk.run(getInvoice, { number })).invoice).toMatchObject({
    shippingTax: 190,
    refunds: [{ amount: 500 }],
  })
  expect(await desk.download({})).toMatchObject([
    {
      Name: "'=1+1",
      Items: expect.stringContaining('2 × Magical T-Shirt (Small)'),
      ...{ Subtotal: '17.98', Discount: '1.80', Shipping: '9.99', Tax: '4.97' },
      ...{ Total: '31.14', Refunded: '5.00', 'Tax rate (%)': '19' },
      ...{ 'Tax by rate': '19% of 26.17: 4.97', 'Refunded tax': '0.80' },
    },
  ])

  await desk.write((db) => db.refund.updateMany({ data: { status: 'pending' } }))
  expect((await desk.run(getInvoice, { number })).invoice.refunds).toEqual([])
  for (const number of ['1002', '1', 'abc']) {
    const missing = getOrderDetails({ number }, await desk.asSystem())
    expect(await refused(missing)).toMatchObject([{ name: 'NotFound' }])
  }
})

test('sales are added up by the shop’s own days, also those from before it had invoices', async () => {
  const paid = (time, total, fields = {}) => {
    const money = { subtotal: 0, shipping: total, total, taxes: [{ rate: 0, net: total, tax: 0 }] }
    return { paidAt: new Date(`2026-${time}Z`), ...money, ...fields }
  }
  const desk = await openDesk([
    paid('02-19T04:59', 1000),
    paid('02-19T05:00', 14_000_000_000),
    paid('03-20T03:59', 700),
    paid('03-20T04:00', 1000, { alert: 'Look' }),
    { status: 'awaiting_payment' },
  ])
  await desk.run(issueOldInvoices)
  const { sales, unpaid, alerts } = await desk.run(getDashboard)
  expect(sales.periods).toHaveLength(30)
  const days = sales.periods.filter(({ orders }) => orders)
  expect(days.map(({ from, invoiced }) => [from, invoiced])).toEqual([
    ['2026-02-19', 14_000_000_000],
    ['2026-03-19', 700],
    ['2026-03-20', 1000],
  ])
  expect(sales.total).toMatchObject({ orders: 3, invoiced: 14_000_001_700 })
  expect(sales.totalBefore).toMatchObject({ orders: 1, invoiced: 1000 })
  expect(unpaid).toMatchObject({ count: 1, orders: [{ number: 1005 }] })
  expect(alerts).toMatchObject({ count: 1, orders: [{ number: 1004 }] })
})

test('low stock lists what is on sale and tracked, lowest first', async () => {
  const desk = await openDesk([], { demo: false })
  for (const stock of [6, 5, -2, null]) await desk.addProduct(`stock ${stock}`, { stock })
  await desk.addProduct('draft', { stock: 0, status: 'draft' })
  const { lowStock } = await desk.run(getDashboard)
  expect(lowStock.variants.map(({ name }) => name)).toEqual(['stock -2', 'stock 5'])
})
