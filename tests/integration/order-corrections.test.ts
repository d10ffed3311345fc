import { expect, test } from 'vitest'
import { whereOwnOrders } from '~/business/accounts/own-orders'
import {
  changeManyOrders,
  getOrderDetails,
  getPackingSlips,
  listOrders,
} from '~/business/admin/orders'
import { ENGLISH } from '~/business/core/language/translator'
import { DAY, MINUTE } from '~/business/core/time'
import { interceptSteps } from '~/compose'
import { wordOutcomes } from '~/web'
import { addUser } from '../support/accounts'
import { expectAgreement } from '../support/invariants'
import { DE, ok, refused, US } from '../support/shop'
import { createCardShop } from '../support/stripe-shop'

const asStaff = async (shop, read, input) => ok(read(input, await shop.asSystem()))
const search = async (shop, q) =>
  (await asStaff(shop, listOrders, { q })).orders.map(({ number }) => number)
const readMoney = async (shop, order) => {
  const { totals, taxes, lines } = await shop.view(order)
  return { totals, taxes, lines, invoices: await shop.db.invoice.findMany() }
}

test('an address is corrected, and a difference in tax or shipping is shown and changes no money', async () => {
  const shop = await createCardShop()
  const order = await shop.buy()
  const correct = (address, fields) => shop.change(order, 'correctAddress', { address, ...fields })
  const before = await readMoney(shop, order)

  // A rate that came after the order is not the new house number's doing.
  await shop.write((db) =>
    db.taxRate.create({ data: { country: 'US', region: 'IL', rate: 50_000 } }),
  )
  expect(
    await ok(correct({ ...US, name: 'Grace Hopper', line1: '2 Example Street' })),
  ).toMatchObject({
    message: 'Corrected the address. The amounts stay the same.',
  })
  expect([await search(shop, 'hopper'), await search(shop, 'test')]).toEqual([[1001], []])
  expect(await refused(correct({ ...US, region: 'Nwe York' }))).toMatchObject([
    { path: ['address', 'region'] },
  ])
  expect(await refused(correct({ ...US, postalCode: 'banana' }))).toMatchObject([
    { path: ['address', 'postalCode'] },
  ])

  await shop.write(async (db) => {
    const zone = (country, method) =>
      db.shippingZone.create({
        data: { name: country, countries: [country], methods: { create: method } },
      })
    await zone('DE', { name: 'Post', price: 1000 })
    await zone('FR', { name: 'Courier', price: 700 })
    await zone('IT', [])
  })
  const difference =
    'At the new address, the tax would be $11.02 instead of $0.00, the shipping would be $10.00 instead of $0.00, and the total would be $69.02 instead of $48.00.'
  for (const [country, message] of [
    ['DE', `${difference} Nothing has been saved.`],
    [
      'FR',
      expect.stringMatching(/^Post is not offered there; Courier is\..*\$7\.00 instead of \$0\.00/),
    ],
    ['IT', 'None of your shipping methods takes this order there. Nothing has been saved.'],
  ])
    expect(await refused(correct({ ...DE, country }))).toEqual([
      { name: 'TotalChanged', message, path: ['keepAmounts'] },
    ])
  expect((await shop.view(order)).address.country).toBe('US')

  expect((await ok(correct(DE, { keepAmounts: true }))).message).toContain(difference)
  const { order: shown, notes, timeline } = await asStaff(shop, getOrderDetails, order)
  expect(shown.address).toMatchObject(DE)
  expect(timeline.at(-1).message).toContain(difference)
  expect(notes.at(-1).text).toContain('Grace Hopper\n2 Example Street')
  expect(await readMoney(shop, order)).toEqual(before)

  await ok(shop.change(order, 'ship'))
  expect(await refused(correct(US))).toMatchObject([{ name: 'WrongState' }])
})

test('where the home tax comes off, the difference starts from the tax that the order paid', async () => {
  const shop = await createCardShop()
  await shop.configure({ pricesIncludeTax: true, homeTaxComesOff: true, homeCountry: 'DE' })
  const order = await shop.buy('manual', await shop.makeCart([[shop.lamp, 1]], { code: null }))
  await shop.write((db) => db.product.deleteMany({ where: { slug: 'lamp' } }))
  expect(
    (await refused(shop.change(order, 'correctAddress', { address: DE })))[0].message,
  ).toContain(
    'the tax would be $4.79 instead of $0.00 and the total would be $30.00 instead of $25.21',
  )
})

test('a corrected email gets the unsent mail, the mail sent again, and a guest’s order', async () => {
  const shop = await createCardShop()
  const [{ user: stranger }, { user: buyer }] = [await addUser(shop), await addUser(shop)]
  const countOwn = (user) =>
    shop.db.order.count({ where: whereOwnOrders({ ...user, verified: true }) })
  const order = await shop.buy('manual', await shop.makeCart(undefined, { email: stranger.email }))
  const correct = (email) => shop.change(order, 'correctEmail', { email })
  await shop.write((db) =>
    db.mail.updateMany({ where: { kind: 'orderConfirmation' }, data: { status: 'sent' } }),
  )

  expect(await refused(correct('nobody'))).toMatchObject([{ path: ['email'] }])
  await ok(correct(buyer.email.toUpperCase()))
  expect([await countOwn(stranger), await countOwn(buyer)]).toEqual([0, 1])
  expect([await search(shop, stranger.email), await search(shop, buyer.email)]).toEqual([
    [],
    [1001],
  ])
  expect(await shop.db.mail.findMany({ orderBy: { id: 'asc' } })).toMatchObject([
    { kind: 'orderConfirmation', to: stranger.email },
    { kind: 'newOrder', to: 'merchant@example.com' },
    { kind: 'orderPaid', to: buyer.email },
  ])

  await ok(shop.change(order, 'correctAddress', { address: { ...US, line1: '9 New Road' } }))
  await ok(shop.change(order, 'ship'))
  await ok(shop.refund(order, { by: 'amount', amount: '5' }))
  // The outbox forgets mail after 30 days.
  shop.passTime(40 * DAY)
  await shop.write((db) => db.mail.deleteMany())
  const { mails } = await asStaff(shop, getOrderDetails, order)
  // Each form is sent twice.
  for (const { key } of mails.flatMap((one) => [one, one]))
    await ok(shop.change(order, 'resendMail', { mail: key }))
  const [invoice, creditNote] = await shop.db.invoice.findMany({ orderBy: { id: 'asc' } })
  const sent = await shop.db.mail.findMany({ orderBy: { id: 'asc' } })
  expect(sent.map(({ kind, to, invoiceId }) => [kind, to, invoiceId])).toEqual([
    ['orderConfirmation', buyer.email, invoice.id],
    ['orderPaid', buyer.email, invoice.id],
    ['orderShipped', buyer.email, null],
    ['orderRefunded', buyer.email, creditNote.id],
  ])
  expect(JSON.stringify(sent[0].body)).toContain('9 New Road')
  for (const [unsent, mail] of [
    [order, 'cancellation'],
    [await shop.placeOrder('stripe'), 'confirmation'],
  ])
    expect(await refused(shop.change(unsent, 'resendMail', { mail }))).toMatchObject([
      { path: ['mail'] },
    ])

  // Placed while signed in, it stays with that account.
  await shop.write((db) => db.order.updateMany({ where: { id: 1 }, data: { userId: buyer.id } }))
  await ok(correct(stranger.email))
  expect([await countOwn(stranger), await countOwn(buyer)]).toEqual([0, 1])
})

test('notes reach no buyer, every change moves updatedAt, and an erased order takes none', async () => {
  const shop = await createCardShop()
  const [order, other] = [await shop.buy(), await shop.buy()]
  const changes = [
    ['addNote', { text: 'SECRET\r\nrang twice' }],
    ['addNote', { text: 'SECRET too' }],
    ['deleteNote', { noteId: 2 }],
    ['correctEmail', { email: 'new@example.com' }],
    ['correctAddress', { address: { ...US, line2: 'Flat 2' } }],
    ['ship', {}],
    ['correctShipment', { shipment: 1, carrier: 'DHL' }],
    ['resendMail', { mail: 'confirmation' }],
  ]
  for (const [intent, fields] of changes) {
    const { updatedAt } = await shop.read(order)
    shop.passTime(MINUTE)
    await ok(shop.change(order, intent, fields))
    expect((await shop.read(order)).updatedAt - updatedAt, intent).toBeGreaterThanOrEqual(MINUTE)
  }
  const { notes } = await asStaff(shop, getOrderDetails, order)
  expect(notes).toMatchObject([{ text: 'SECRET\nrang twice', author: 'Test' }, {}, {}])
  const slips = await asStaff(shop, getPackingSlips, { numbers: [order.number] })
  expect(
    JSON.stringify([await shop.view(order), await shop.db.mail.findMany(), slips]),
  ).not.toContain('SECRET')
  expect(JSON.stringify(slips)).not.toMatch(/\$|price|total|4800|3000/i)
  expect(await refused(shop.change(order, 'addNote', { text: ' ' }))).toMatchObject([
    { path: ['text'] },
  ])
  expect(await refused(shop.change(other, 'deleteNote', { noteId: 1 }))).toMatchObject([
    { name: 'NotFound' },
  ])

  await shop.write((db) => db.order.updateMany({ data: { erasedAt: new Date() } }))
  for (const [intent, fields] of changes)
    expect(await refused(shop.change(order, intent, fields))).toMatchObject([
      { name: 'WrongState' },
    ])
})

test('once the shop is live, shipping many orders passes over the tests', async () => {
  const shop = await createCardShop()
  const { number } = await shop.buy()
  const live = await shop.changeKeys()
  const ship = async (on) =>
    await ok(changeManyOrders({ intent: 'ship', numbers: [number] }, await on.asSystem()))
  expect(await ship(live)).toMatchObject({
    attempts: [{ errors: [{ message: expect.stringContaining('is a test') }] }],
  })
  expect(await ship(shop)).toMatchObject({ attempts: [{ message: 'Shipped 2 items.' }] })
})

test('of many orders, each is changed or refused on its own, and the result says why', async () => {
  const shop = await createCardShop()
  const place = async (method) =>
    shop.placeOrder(method, await shop.makeCart([[shop.mug, 1]], { code: null }))
  for (let count = 0; count < 4; count++) await place('manual')
  const reported = []
  const visit = { id: 'r7', report: (error) => reported.push(error), getTranslator: () => ENGLISH }
  async function change(intent, numbers) {
    const result = await changeManyOrders({ intent, numbers }, await shop.asSystem())
    const { outcomes } = await ok(wordOutcomes(result, { context: { visit } }))
    return outcomes.map(({ number, success, message }) => `${number} ${success}: ${message}`)
  }

  let calls = 0
  const failSecond = ({ name }, proceed) =>
    name === 'issueInvoice' && ++calls === 2 ? Promise.reject(new Error('Disk full')) : proceed()
  expect(
    await interceptSteps(failSecond, () => change('markPaid', ['1003', 1001, 1002, 1001, 7])),
  ).toEqual([
    '7 false: We could not find that order.',
    '1001 true: Marked $10.00 as paid.',
    '1002 false: Something went wrong on our side. If you contact us, mention request r7.',
    '1003 true: Marked $10.00 as paid.',
  ])
  expect(reported).toHaveLength(1)
  const { number: byCard } = await place('stripe')
  expect(await change('markPaid', [byCard])).toEqual([expect.stringContaining('waits for a card')])

  await shop.write((db) => db.order.updateMany({ where: { id: 3 }, data: { alert: 'Look' } }))
  expect(await change('ship', [1001, 1002, 1003])).toEqual([
    '1001 true: Shipped 1 item.',
    '1002 false: Order 1002 has not been paid, so it cannot be shipped now.',
    '1003 false: Order 1003 needs your attention. Open it, and ship it there.',
  ])

  const numbers = [1001, 1002, 1003]
  expect(
    (await asStaff(shop, changeManyOrders, { intent: 'previewCancel', numbers })).orders,
  ).toMatchObject([
    { refusal: 'Order 1001 has been shipped, so it cannot be cancelled now.' },
    { refusal: null, refund: 0 },
    { refusal: null, refund: 1000 },
  ])
  expect(await change('cancel', numbers)).toEqual([
    '1001 false: Order 1001 has been shipped, so it cannot be cancelled now.',
    '1002 true: Cancelled the order. Nothing was refunded.',
    '1003 true: Cancelled the order. Refunded $10.00. Send the money back yourself.',
  ])
  expect(await asStaff(shop, getPackingSlips, { numbers: [1001, 1002, 1004, 9] })).toMatchObject({
    slips: [{ number: 1001 }, { number: 1004 }],
    warnings: [
      'Order 9 has no slip: it does not exist.',
      'Order 1002 has no slip: it was cancelled.',
      'Order 1004 has not been paid.',
    ],
  })
  expect(await refused(changeManyOrders({ intent: 'ship' }, await shop.asSystem()))).toMatchObject([
    { message: 'Tick at least one order.' },
  ])
  await expectAgreement(shop)
})
