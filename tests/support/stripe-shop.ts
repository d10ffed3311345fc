// Two instances of one shop, on one database and one stand-in for Stripe, with a clock to move.
import { randomUUID } from 'node:crypto'
import { onTestFinished } from 'vitest'
import { changeOrder } from '~/business/admin/orders'
import { getCart } from '~/business/cart'
import { expireOrders, getOrder } from '~/business/orders'
import { receivePaymentEvent, reconcilePayments } from '~/business/payments'
import { shredInvoices } from './invoices'
import { createShop, ok, US } from './shop'
import { signEvent, startStripe } from './stripe'

/** Of each product. */
export const STOCK = 10

/** Sells `lamp` at 30.00 and `mug` at 10.00, shipped free, with 12.00 off for `TWELVE`. */
export async function createCardShop({ mode = 'test' } = {}) {
  let ahead = 0
  const now = () => Date.now() + ahead
  const stripe = await startStripe({ now, mode })
  onTestFinished(stripe.stop)
  const shop = await createShop({ demo: false, env: { ...stripe.env, RATE_LIMIT: 'off' } })
  const other = await createShop({
    demo: false,
    env: { ...shop.env, PUBLIC_URL: 'http://localhost:1' },
  })
  for (const { services } of [shop, other]) services.now = () => new Date(now())

  const configure = (data) => shop.write((db) => db.shop.updateMany({ data }))
  await configure({ email: 'merchant@example.com', manualPayment: true })
  await shop.write(async (db) => {
    await db.shippingZone.create({
      data: { name: 'World', countries: [], methods: { create: { name: 'Post', price: 0 } } },
    })
    await db.taxRate.create({ data: { country: 'DE', rate: 190_000 } })
    await db.coupon.create({ data: { code: 'TWELVE', kind: 'fixed', value: 1200, maxUses: 3 } })
    // Nothing is sent to it: the proofs read what is queued.
    const hook = { url: 'http://warehouse.test', secret: '', createdBy: 'Test' }
    await db.webhook.create({ data: { ...hook, events: [], createdAt: new Date() } })
  })
  const lamp = await shop.addProduct('lamp', { price: 3000, stock: STOCK })
  const mug = await shop.addProduct('mug', { price: 1000, stock: STOCK })

  /** In one write, since the proofs need hundreds. */
  async function makeCart(
    items = [[lamp, 2]],
    { code = 'TWELVE', address = US, email = 'shopper@example.com' } = {},
  ) {
    const lines = items.map(([{ id, productId }, quantity]) => ({
      variantId: id,
      productId,
      label: 'Item',
      quantity,
    }))
    const data = {
      token: randomUUID(),
      lines,
      notices: [],
      couponCode: code,
      email,
      address: { line2: '', region: '', ...address },
      updatedAt: new Date(),
    }
    await shop.write((db) => db.cart.createMany({ data }))
    return ok(getCart({ cartToken: data.token }, await shop.asVisitor()))
  }

  const deliver = async (event, to = shop) =>
    receivePaymentEvent(signEvent(event), await to.asVisitor())

  /** As Stripe does, it sends again what was not accepted. */
  async function deliverAll() {
    const again = []
    for (const event of stripe.events.splice(0))
      if (!(await deliver(event)).success) again.push(event)
    for (const event of again) await ok(deliver(event))
  }

  const runJobs = async (on = shop) => [
    await reconcilePayments({}, await on.asSystem()),
    await expireOrders({}, await on.asSystem()),
  ]

  /** By default 2 lamps with the coupon: 48.00. */
  async function placeOrder(paymentMethod = 'stripe', cart = undefined) {
    const order = await ok(shop.place(cart ?? (await makeCart()), { paymentMethod }))
    return { ...order, sessionId: order.paymentUrl?.split('/').at(-1) }
  }

  const change = async ({ number }, intent, fields = {}, on = shop) =>
    changeOrder({ intent, number, ...fields }, await on.asSystem())

  return {
    ...shop,
    other,
    stripe,
    lamp,
    mug,
    configure,
    makeCart,
    placeOrder,
    change,
    deliver,
    deliverAll,
    runJobs,
    refund: (order, fields, on = shop) =>
      change(order, 'refund', { key: randomUUID(), ...fields }, on),
    async buy(paymentMethod = 'stripe', cart = undefined) {
      const order = await placeOrder(paymentMethod, cart)
      if (order.sessionId) stripe.pay(order.sessionId)
      else await ok(change(order, 'markPaid'))
      await deliverAll()
      return order
    },
    view: async ({ token }) => ok(getOrder({ token }, await shop.asVisitor())),
    read: ({ token }) =>
      shop.db.order.findUniqueOrThrow({
        where: { token },
        include: Object.fromEntries(
          ['lines', 'payments', 'refunds', 'events'].map((name) => [
            name,
            { orderBy: { id: 'asc' } },
          ]),
        ),
      }),
    listMail: async () =>
      (await shop.db.mail.findMany({ orderBy: { id: 'asc' } })).map(({ kind }) => kind),
    /** The lamps in stock, and the uses of the coupon. */
    countHeld: async () => ({
      stock: (await shop.findVariant('lamp')).stock,
      uses: (await shop.db.coupon.findFirst()).uses,
    }),
    /** The same shop, restarted with the keys of another account. */
    async changeKeys(mode = 'live') {
      const account = await startStripe({ now, mode, name: randomUUID() })
      onTestFinished(account.stop)
      const restarted = await createShop({ demo: false, env: { ...shop.env, ...account.env } })
      restarted.services.now = () => new Date(now())
      return { ...restarted, stripe: account }
    },
    passTime(milliseconds) {
      ahead += milliseconds
      stripe.expireOverdue()
    },
    /** Stripe comes back, its events arrive, and the background work runs. */
    async settle() {
      stripe.mend()
      for (const result of await runJobs()) await ok(result)
      await deliverAll()
    },
    async reset() {
      stripe.reset()
      await shredInvoices(shop)
      await shop.write(async (db) => {
        for (const table of [db.order, db.cart, db.mail, db.shopAlert, db.webhookDelivery])
          await table.deleteMany()
        await db.variant.updateMany({ data: { stock: STOCK } })
        await db.stockChange.deleteMany()
        await db.coupon.updateMany({ data: { uses: 0 } })
      })
    },
  }
}
