import { describe, expect, test } from 'vitest'
import { getDashboard } from '~/business/admin/dashboard'
import { getAdminLayout } from '~/business/admin/layout'
import { getInvoice, getOrderDetails, listOrders } from '~/business/admin/orders'
import { changeSettings } from '~/business/admin/settings'
import { DAY, HOUR, MINUTE } from '~/business/core/time'
import { reconcilePayments, watchForMissingKeys } from '~/business/payments'
import { expectAgreement } from '../support/invariants'
import { ok, refused } from '../support/shop'
import { FAULTS } from '../support/stripe'
import { createCardShop } from '../support/stripe-shop'

const BY_CARD = { paymentMethod: 'stripe' }
const run = async (shop, entry, input = {}) => entry(input, await shop.asSystem())
const readDashboard = (shop) => ok(run(shop, getDashboard))
const readAlerts = async (shop) => (await readDashboard(shop)).shopAlerts
const readMail = async (shop, kind) =>
  (await shop.db.mail.findMany({ where: { kind } })).map((mail) => JSON.stringify(mail))
const pressCheck = (shop) => run(shop, changeSettings, { intent: 'checkConnection' })

describe('checking the connection', () => {
  test.each(['test', 'live'])('says that the keys are for %s mode', async (mode) => {
    const { services, stripe } = await createCardShop({ mode })
    expect(await services.payments.card.checkConnection()).toEqual({ works: true, mode })
    expect(stripe.sessions).toEqual([])
  })

  test('gives Stripe’s reason, without the key', async () => {
    const { services, stripe } = await createCardShop({ mode: 'live' })
    const check = services.payments.card.checkConnection
    for (const [fault, trouble, reason] of [
      ['badKey', 'key', 'Invalid API Key provided: (hidden)'],
      ['notPermitted', 'account', 'This key lacks the required permissions.'],
      ['down', 'network', 'Stripe could not be reached.'],
    ]) {
      stripe.breakCalls('listSessions', FAULTS[fault], 1)
      expect(await check()).toEqual({ works: false, trouble, reason })
    }
    stripe.breakCalls('getAccount', FAULTS.notPermitted, 1)
    expect(await check()).toMatchObject({ works: true })
    stripe.settings.chargesEnabled = false
    expect(await check()).toMatchObject({ works: false, trouble: 'account' })
  })
})

test('the button gives the merchant Stripe’s reason, and ends the alert once the key works', async () => {
  const shop = await createCardShop()
  for (const call of ['createSession', 'listSessions']) shop.stripe.breakCalls(call, FAULTS.badKey)
  await refused(shop.place(await shop.makeCart(), BY_CARD))
  expect(await refused(pressCheck(shop))).toMatchObject([
    { message: 'Stripe refused the shop’s key: Invalid API Key provided: (hidden)' },
  ])
  expect(await readAlerts(shop)).toHaveLength(1)
  shop.stripe.mend()
  await ok(pressCheck(shop))
  expect(await readAlerts(shop)).toEqual([])
})

describe('when Stripe refuses the shop', () => {
  test.each([
    ['badKey', 'Invalid API Key provided: (hidden)'],
    ['notPermitted', 'This key lacks the required permissions.'],
    ['refusal', 'This account cannot do that.'],
  ])(
    'with %s, the merchant gets the reason once, and the shopper does not',
    async (fault, reason) => {
      const shop = await createCardShop()
      const cart = await shop.makeCart()
      shop.stripe.breakCalls('createSession', FAULTS[fault])
      for (let tries = 0; tries < 2; tries++)
        expect(await refused(shop.place(cart, BY_CARD))).toMatchObject([
          {
            message:
              'Card payments are not working in this shop at the moment. Pay another way, or come back later.',
          },
        ])
      expect(shop.stripe.calls).toHaveLength(2)
      expect(await readAlerts(shop)).toMatchObject([{ message: expect.stringContaining(reason) }])
      expect(await readMail(shop, 'shopAlert')).toEqual([expect.stringContaining(reason)])
      expect(await shop.db.order.findMany()).toMatchObject(
        Array(2).fill({ status: 'cancelled', cartToken: null, voidedAt: expect.any(Date) }),
      )

      shop.stripe.mend()
      await ok(shop.place(cart, BY_CARD))
      expect(await readAlerts(shop)).toEqual([])
    },
  )

  test('for an amount, the shopper is told to change the cart', async () => {
    const shop = await createCardShop()
    await shop.configure({ currency: 'TRY' })
    await shop.write((db) => db.variant.updateMany({ data: { price: 10 } }))
    const cart = await shop.makeCart([[shop.mug, 1]], { code: null })
    expect(await refused(shop.place(cart, BY_CARD))).toMatchObject([
      { message: expect.stringMatching(/^This amount cannot be paid by card/) },
    ])
    expect(await readAlerts(shop)).toMatchObject([{ message: expect.stringContaining('50 cents') }])
  })

  test('in the background, or for a refund, the merchant hears too', async () => {
    const shop = await createCardShop()
    const paid = await shop.buy()
    await shop.placeOrder()
    shop.stripe.breakCalls('getSession', FAULTS.badKey)
    await shop.runJobs()
    expect(await readAlerts(shop)).toMatchObject([{ topic: 'card-key' }])
    shop.stripe.breakCalls('createRefund', FAULTS.notPermitted)
    expect(await ok(shop.refund(paid, { by: 'whole' }))).toMatchObject({
      refund: { status: 'pending' },
    })
    expect(await readAlerts(shop)).toMatchObject([{ topic: 'card-access' }, { topic: 'card-key' }])
    await expectAgreement(shop)
  })
})

describe('a chargeback', () => {
  const readAlert = async (shop, order) => (await shop.read(order)).alert

  test('that refuses or fails a refund warns against paying twice', async () => {
    const shop = await createCardShop()
    const [before, during] = [await shop.buy(), await shop.buy()]
    shop.stripe.settings.refundStatus = 'pending'
    await ok(shop.refund(during, { by: 'whole' }))
    shop.stripe.finishRefund(
      shop.stripe.refunds[0].id,
      'failed',
      'charge_for_pending_refund_disputed',
    )
    await shop.deliverAll()
    shop.stripe.dispute(before.sessionId)
    await refused(shop.refund(before, { by: 'whole' }))
    for (const order of [before, during]) {
      expect(await readAlert(shop, order)).toMatch(/chargeback.*Do not pay them back yourself\.$/)
      expect(await shop.read(order)).toMatchObject({ refunded: 0, payments: [{ dispute: 'open' }] })
    }
    await expectAgreement(shop)
  })

  test.each([true, false])(
    'keeps cancelling from promising a refund; told by webhook: %s',
    async (isTold) => {
      const shop = await createCardShop()
      const order = await shop.buy()
      shop.stripe.dispute(order.sessionId)
      if (isTold) {
        await shop.deliverAll()
        shop.stripe.breakCalls('listDisputes', FAULTS.notPermitted)
      }
      await ok(shop.change(order, 'cancel'))
      const [mail] = await readMail(shop, 'orderCancelled')
      expect(mail).toContain('You have disputed the payment')
      expect(mail).not.toContain('refunded')
      expect(await shop.read(order)).toMatchObject({ status: 'cancelled', refunds: [] })
      await expectAgreement(shop)
      expect(await readMail(shop, 'orderAlert')).toHaveLength(1)

      shop.stripe.dispute(order.sessionId, 'won')
      await shop.deliverAll()
      expect(await readAlert(shop, order)).toContain('refund what is left')
      await ok(shop.refund(order, { by: 'whole' }))
    },
  )

  test('is not reopened by a late event, and an inquiry is not one', async () => {
    const shop = await createCardShop()
    const [won, asked] = [await shop.buy(), await shop.buy()]
    for (const status of ['needs_response', 'won']) shop.stripe.dispute(won.sessionId, status)
    shop.stripe.dispute(asked.sessionId, 'warning_needs_response')
    shop.stripe.events.reverse()
    await shop.deliverAll()
    for (const order of [won, asked]) {
      await ok(shop.change(order, 'cancel'))
      expect(await shop.read(order)).toMatchObject({ refunded: 4800 })
    }
  })

  test('nor is a refund that Stripe already made paid again', async () => {
    const shop = await createCardShop()
    const order = await shop.buy()
    shop.stripe.createRefund({
      payment_intent: shop.stripe.sessions[0].payment_intent,
      amount: 4800,
    })
    await refused(shop.refund(order, { by: 'whole' }))
    expect(await readAlert(shop, order)).toContain('already been refunded. Do not pay it again.')
  })
})

test('removing the keys while a debit is pending is reported once, and it ends when they are back', async () => {
  const shop = await createCardShop()
  const debit = await shop.placeOrder()
  shop.stripe.pay(debit.sessionId, { delayed: true })
  await shop.deliverAll()
  const { card } = shop.services.payments
  shop.services.payments.card = null
  await ok(run(shop, watchForMissingKeys))
  await ok(run(shop, watchForMissingKeys))
  expect(await shop.db.shopAlert.findMany()).toMatchObject([
    { title: expect.stringContaining('keys are gone'), timesRaised: 1 },
  ])

  shop.services.payments.card = card
  shop.stripe.calls.splice(0)
  shop.passTime(DAY)
  await ok(run(shop, watchForMissingKeys))
  await ok(run(shop, reconcilePayments))
  expect(await readAlerts(shop)).toEqual([])
  expect(shop.stripe.calls).not.toEqual([])
})

test('after a change of keys, what Stripe does not know is reported once, and left until they change again', async () => {
  const shop = await createCardShop({ mode: 'live' })
  const mug = () => shop.makeCart([[shop.mug, 1]], { code: null })
  const [open, debit] = [
    await shop.placeOrder('stripe', await mug()),
    await shop.placeOrder('stripe', await mug()),
  ]
  const [accepted, unsent] = [await shop.buy(), await shop.buy()]
  shop.stripe.pay(debit.sessionId, { delayed: true })
  shop.stripe.settings.refundStatus = 'pending'
  await ok(shop.refund(accepted, { by: 'whole' }))
  await shop.deliverAll()
  shop.stripe.breakCalls('createRefund', FAULTS.down)
  await ok(shop.refund(unsent, { by: 'whole' }))

  const moved = await shop.changeKeys()
  shop.passTime(MINUTE)
  await ok(run(moved, reconcilePayments))
  for (const [order, status] of [
    [open, 'awaiting_payment'],
    [debit, 'awaiting_payment'],
    [accepted, 'refunded'],
    [unsent, 'paid'],
  ])
    expect(await shop.read(order)).toMatchObject({
      status,
      alert: expect.stringMatching(/keys.*Look it up/),
    })
  moved.stripe.calls.splice(0)
  shop.passTime(DAY)
  await ok(run(moved, reconcilePayments))
  expect(moved.stripe.calls).toEqual([])
  await ok(shop.change(open, 'cancel', {}, moved))
  expect(await readMail(shop, 'orderAlert')).toHaveLength(4)

  shop.stripe.finishDebit(debit.sessionId, true)
  await ok(run(shop, reconcilePayments))
  expect(await shop.view(debit)).toMatchObject({ status: 'paid' })
})

test('a pending debit and a pending refund are asked about less and less', async () => {
  const shop = await createCardShop()
  const paid = await shop.buy()
  shop.stripe.settings.refundStatus = 'pending'
  await ok(shop.refund(paid, { by: 'whole' }))
  shop.stripe.pay((await shop.placeOrder()).sessionId, { delayed: true })
  await shop.deliverAll()
  async function countLooks(time, step) {
    shop.stripe.calls.splice(0)
    for (let passed = 0; passed < time; passed += step) {
      await ok(run(shop, reconcilePayments))
      shop.passTime(step)
    }
    const count = (name) => shop.stripe.calls.filter((call) => call === name).length
    // A look at a debit is two reads.
    return [count('getSession') / 2, count('getRefund')]
  }
  expect(await countLooks(HOUR, MINUTE)).toEqual([20, 20])
  expect(await countLooks(23 * HOUR, HOUR / 2)).toEqual([22, 22])
  expect(await countLooks(DAY, HOUR)).toEqual([4, 4])
})

test('test orders are marked, and leave the figures when the shop goes live', async () => {
  const shop = await createCardShop()
  const [{ number }] = [await shop.buy(), await shop.buy('manual')]
  expect(await ok(run(shop, getAdminLayout))).toMatchObject({ testMode: true })
  expect(await readDashboard(shop)).toMatchObject({
    sales: { total: { orders: 2 } },
    toShip: { count: 2 },
  })
  expect((await readMail(shop, 'newOrder')).map((mail) => mail.includes('test order'))).toEqual([
    true,
    false,
  ])

  const live = await shop.changeKeys()
  const real = await ok(live.place(await shop.makeCart([[shop.mug, 1]], { code: null }), BY_CARD))
  live.stripe.pay(real.paymentUrl.split('/').at(-1))
  await ok(run(live, reconcilePayments))
  expect(await ok(run(live, getAdminLayout))).toMatchObject({ testMode: false })
  expect((await ok(run(live, listOrders))).orders.map(({ testMode }) => testMode)).toEqual([
    false,
    false,
    true,
  ])
  expect(await ok(run(live, getOrderDetails, { number }))).toMatchObject({
    work: { testMode: true },
  })
  expect(await ok(run(live, getInvoice, { number }))).toMatchObject({ invoice: { testMode: true } })
  // Also with the test keys put back.
  for (const instance of [live, shop])
    expect(await readDashboard(instance)).toMatchObject({
      sales: { total: { orders: 2, netSales: 5800 } },
      toShip: { count: 2 },
    })
})
