import { expect, test } from 'vitest'
import { getDashboard } from '~/business/admin/dashboard'
import { changeOrder } from '~/business/admin/orders'
import { DAY } from '~/business/core/time'
import { listAllowedChanges } from '~/business/orders/states'
import { expectAgreement } from '../support/invariants'
import { ok, refused } from '../support/shop'
import { FAULTS } from '../support/stripe'
import { createCardShop } from '../support/stripe-shop'

const FREE = { stock: 10, uses: 0 }

test('an order is paid and shipped, with a timeline and a mail', async () => {
  const shop = await createCardShop()
  const order = await shop.placeOrder('manual')
  expect(await refused(shop.change(order, 'ship'))).toMatchObject([
    { message: 'Order 1001 has not been paid, so it cannot be shipped now.' },
  ])
  await ok(shop.change(order, 'markPaid'))
  await ok(shop.change(order, 'ship', { trackingNumber: ' 1Z 999 ' }))

  expect(await shop.read(order)).toMatchObject({
    status: 'shipped',
    trackingNumber: '1Z 999',
    events: [
      { actor: 'Test', message: 'Paid' },
      { message: 'Shipped, with tracking number 1Z 999' },
    ],
  })
  const mail = await shop.db.mail.findFirst({ where: { kind: 'orderShipped' } })
  expect(mail).toMatchObject({
    to: order.email,
    body: [{ text: expect.stringContaining('1Z 999') }, { rows: [['lamp', '× 2']] }, {}],
  })
  await expectAgreement(shop)
})

test('each state accepts the changes that it lists, and no other', async () => {
  const shop = await createCardShop()
  const change = (order, intent) =>
    shop.change(order, intent, { by: 'whole', key: String(Math.random()) })
  for (const [history, allowed] of [
    [[], ['markPaid', 'cancel']],
    [['markPaid'], ['ship', 'cancel', 'refund']],
    [['markPaid', 'ship'], ['refund']],
    [['markPaid', 'refund'], []],
    [['cancel'], []],
  ]) {
    for (const intent of ['markPaid', 'ship', 'cancel', 'refund']) {
      await shop.reset()
      const order = await shop.placeOrder('manual')
      for (const past of history) await ok(change(order, past))
      expect(listAllowedChanges(await shop.read(order))).toEqual(allowed)
      const { errors } = await change(order, intent)
      expect(
        errors.map(({ name }) => name),
        `${history} ${intent}`,
      ).toEqual(allowed.includes(intent) ? [] : ['WrongState'])
    }
  }
})

test('a guest may change nothing, and an unknown order is not found', async () => {
  const shop = await createCardShop()
  const { number } = await shop.placeOrder('manual')
  expect(
    await refused(changeOrder({ intent: 'markPaid', number }, await shop.asVisitor())),
  ).toMatchObject([{ name: 'NotSignedIn' }])
  expect(await refused(shop.change({ number: 7 }, 'cancel'))).toMatchObject([{ name: 'NotFound' }])
})

test('of changes that race on two instances, one wins', async () => {
  const shop = await createCardShop()
  for (const intents of [
    ['cancel', 'cancel'],
    ['ship', 'cancel'],
    ['ship', 'ship'],
  ]) {
    const order = await shop.buy()
    const results = await Promise.all(
      intents.map((intent, index) => shop.change(order, intent, {}, index ? shop : shop.other)),
    )
    expect(results.flatMap(({ errors }) => errors.map(({ name }) => name))).toEqual(['WrongState'])
  }
  await expectAgreement(shop)
})

test('cancelling a paid card order refunds what is left, even if Stripe is down just then', async () => {
  const shop = await createCardShop()
  const order = await shop.buy()
  const [{ id: lineId }] = (await shop.read(order)).lines
  await ok(shop.refund(order, { by: 'lines', lines: [{ lineId, quantity: 1 }], restock: true }))
  shop.stripe.breakCalls('createRefund', FAULTS.down)
  await ok(shop.change(order, 'cancel'))
  expect(await shop.countHeld()).toEqual(FREE)
  await expectAgreement(shop)
  expect(shop.stripe.refunds).toMatchObject([{ amount: 2400 }, { amount: 2400 }])
  expect(await shop.view(order)).toMatchObject({ status: 'cancelled', refunded: 4800 })
})

test('cancelling an order that was paid by hand tells the merchant to pay it back', async () => {
  const shop = await createCardShop()
  const order = await shop.buy('manual')
  await ok(shop.change(order, 'cancel'))
  expect(await shop.read(order)).toMatchObject({
    refunded: 4800,
    alert: expect.stringContaining('Pay $48.00 back'),
  })
})

test.each(['cancel', 'markPaid'])(
  '%s closes the payment page, now or once Stripe is back',
  async (intent) => {
    const shop = await createCardShop()
    await ok(shop.change(await shop.placeOrder(), intent))
    shop.stripe.breakCalls('expireSession', FAULTS.down)
    await ok(shop.change(await shop.placeOrder(), intent))
    expect(shop.stripe.sessions).toMatchObject([{ status: 'expired' }, { status: 'open' }])
    const { sessions } = await expectAgreement(shop)
    expect(sessions[1].status).toBe('expired')
  },
)

test('an order whose products were deleted or untracked still ships, refunds and cancels', async () => {
  const shop = await createCardShop()
  const buyBoth = async () =>
    shop.buy(
      'stripe',
      await shop.makeCart([
        [shop.lamp, 1],
        [shop.mug, 1],
      ]),
    )
  const [shipped, cancelled] = [await buyBoth(), await buyBoth()]
  await shop.write(async (db) => {
    await db.product.delete({ where: { slug: 'lamp' } })
    await db.variant.updateMany({ data: { stock: null } })
    await db.coupon.deleteMany()
  })
  await ok(shop.change(shipped, 'ship'))
  expect(await shop.view(shipped)).toMatchObject({
    status: 'shipped',
    lines: [{ name: 'lamp' }, { name: 'mug' }],
  })
  await ok(shop.refund(shipped, { by: 'whole', restock: true }))
  await ok(shop.change(cancelled, 'cancel'))
  expect(await shop.db.variant.findMany()).toMatchObject([{ stock: null }])
})

test('an unpaid manual order expires once, after the set days, and frees stock and coupon', async () => {
  const shop = await createCardShop()
  await shop.configure({ unpaidOrderDays: 3 })
  const unpaid = await shop.placeOrder('manual')
  const paid = await shop.buy('manual', await shop.makeCart([[shop.mug, 1]], { code: null }))
  shop.passTime(2.9 * DAY)
  await shop.runJobs()
  expect(await shop.view(unpaid)).toMatchObject({ status: 'awaiting_payment' })
  shop.passTime(0.2 * DAY)
  await Promise.all([shop.runJobs(), shop.runJobs(shop.other)])
  expect((await shop.read(unpaid)).events).toMatchObject([
    { message: 'Not paid in time' },
    { message: 'Cancelled' },
  ])
  expect([(await shop.view(paid)).status, await shop.countHeld()]).toEqual(['paid', FREE])
  await expectAgreement(shop)
})

test.each(['succeeded', 'pending'])(
  'cancelling leaves out of stock a unit that was refunded without restock, beside a %s refund with it',
  async (status) => {
    const shop = await createCardShop()
    const order = await shop.buy('stripe', await shop.makeCart([[shop.lamp, 3]]))
    const lines = [{ lineId: (await shop.read(order)).lines[0].id, quantity: 1 }]
    await ok(shop.refund(order, { by: 'lines', lines }))
    shop.stripe.settings.refundStatus = status
    await ok(shop.refund(order, { by: 'lines', lines, restock: true }))
    await ok(shop.change(order, 'cancel'))
    for (const { id } of shop.stripe.refunds) shop.stripe.finishRefund(id, 'succeeded')
    await expectAgreement(shop)
    expect(await shop.countHeld()).toMatchObject({ stock: 9 })
  },
)

test('an order that is cancelled, or refunded in full, does not lower the average', async () => {
  const shop = await createCardShop()
  const [, cancelled, refunded] = [await shop.buy(), await shop.buy(), await shop.buy()]
  await ok(shop.change(cancelled, 'cancel'))
  await ok(shop.refund(refunded, { by: 'whole' }))
  const { sales } = await ok(getDashboard({}, await shop.asSystem()))
  expect(sales.total).toMatchObject({ orders: 1, netSales: 4800, average: 4800, refunded: 9600 })
})
