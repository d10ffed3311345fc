// Fails every step of placing, paying, cancelling and refunding, once before it runs and once after.
// The steps are read from the compositions, so a new one is covered as soon as a scenario reaches
// it, and the test fails if none does.
import { isDeepStrictEqual } from 'node:util'
import { expect, test } from 'vitest'
import { changeOrder } from '~/business/admin/orders'
import { placeOrder, restoreCart } from '~/business/checkout'
import { DAY, HOUR, MINUTE } from '~/business/core/time'
import { expireOrders } from '~/business/orders'
import { receivePaymentEvent, reconcilePayments, returnFromPayment } from '~/business/payments'
import { describe, interceptSteps } from '~/compose'
import { expectAgreement, listBrokenRules, readBooks } from '../support/invariants'
import { DE, ok, US } from '../support/shop'
import { FAULTS, signEvent } from '../support/stripe'
import { createCardShop } from '../support/stripe-shop'

// A scenario arranges the shop, and gives the input for the entry point that it is listed under.
const placing = (paymentMethod) => async (shop) => {
  const { token, totals } = await shop.makeCart()
  return { cartToken: token, paymentMethod, expectedTotal: totals.total }
}
const changing =
  (intent, arrange, fields = {}) =>
  async (shop) => ({ intent, number: (await arrange(shop)).number, key: 'key', ...fields })
const lastEvent = (arrange) => async (shop) =>
  (await arrange(shop)) && signEvent(shop.stripe.events.at(-1))
const orderLink = (arrange) => async (shop) => ({ token: (await arrange(shop)).token })
/** Arranges, then does more to the order. */
const then = (arrange, more) => async (shop) => {
  const arranged = await arrange(shop)
  await more(shop, arranged)
  return arranged
}

const unpaid = (shop) => shop.placeOrder('stripe')
const paid = (shop) => shop.buy('stripe')
const paidByHand = (shop) => shop.buy('manual')
const paidAtStripe = (changes) =>
  then(unpaid, ({ stripe }, { sessionId }) => stripe.pay(sessionId, changes))
const after = (time, arrange) => then(arrange, (shop) => shop.passTime(time))
const refusing = (call, arrange, fault = FAULTS.refusal) =>
  then(arrange, ({ stripe }) => stripe.breakCalls(call, fault))

/** Leaves what the call had done when it got to that step. */
const stopAt = (names, work) =>
  interceptSteps(
    ({ name }, proceed) =>
      names.includes(name) ? Promise.reject(new Error('Stopped')) : proceed(),
    work,
  )
const unopened = then(placing('stripe'), (shop, input) =>
  stopAt(['openPaymentPage', 'voidOrder'], async () => placeOrder(input, await shop.asVisitor())),
)
const refundUnsent = then(paid, (shop, order) =>
  stopAt(['sendRefund'], () => shop.refund(order, { by: 'whole' })),
)

/** One of the two lamps. */
async function shippingPart(shop) {
  const order = await paid(shop)
  const lines = [{ lineId: (await shop.read(order)).lines[0].id, quantity: 1 }]
  return { intent: 'ship', number: order.number, lines, shipmentCount: 0 }
}
const partlyShipped = then(shippingPart, (shop, input) => ok(shop.change(input, 'ship', input)))

const disputed = then(paid, ({ stripe }, { sessionId }) => stripe.dispute(sessionId))
const refundPending = then(paid, (shop, order) => {
  shop.stripe.settings.refundStatus = 'pending'
  return shop.refund(order, { by: 'whole' })
})
/** Stripe answers as it does under another account's keys. */
const forgotten = (call, arrange) => refusing(call, arrange, FAULTS.unknown)

const WORKFLOWS = new Map([
  [
    placeOrder,
    {
      'by card': placing('stripe'),
      'by hand': placing('manual'),
      'for free': async (shop) => ({
        cartToken: (await shop.makeCart([[shop.mug, 1]])).token,
        paymentMethod: 'stripe',
        expectedTotal: 0,
      }),
      'with a gift': async (shop) => {
        await shop.configure({ giftVariantId: shop.mug.id })
        const member = { email: 'member@example.com', name: 'Member', wantsGift: true }
        const actor = await shop.write((db) =>
          db.user.upsert({ where: member, create: member, update: {} }),
        )
        return { ...(await placing('manual')(shop)), actor }
      },
      'with an address': async (shop) => ({ ...(await placing('manual')(shop)), address: US }),
      'entered by staff, paid': async (shop) => ({
        ...(await placing('manual')(shop)),
        entry: { isPaid: true },
      }),
      'after a crash': unopened,
      'refused by Stripe': refusing('createSession', placing('stripe')),
    },
  ],
  [
    receivePaymentEvent,
    {
      paid: lastEvent(paidAtStripe({})),
      'paid, and said again': lastEvent(then(paidAtStripe({}), (shop) => shop.runJobs())),
      'paid too little': lastEvent(paidAtStripe({ amount_total: 100 })),
      'by bank debit': lastEvent(paidAtStripe({ delayed: true })),
      expired: lastEvent(after(2 * HOUR, unpaid)),
      'refunded in the dashboard': lastEvent(
        then(paid, ({ stripe }) =>
          stripe.createRefund({ payment_intent: stripe.sessions[0].payment_intent, amount: 500 }),
        ),
      ),
      disputed: lastEvent(disputed),
      'refund failed': lastEvent(
        then(paid, async (shop, order) => {
          await ok(shop.refund(order, { by: 'whole', restock: true }))
          shop.stripe.finishRefund(shop.stripe.refunds[0].id, 'failed')
        }),
      ),
    },
  ],
  [returnFromPayment, { paid: orderLink(paidAtStripe({})) }],
  [
    restoreCart,
    {
      unpaid: orderLink(unpaid),
      'refused by Stripe': orderLink(refusing('expireSession', unpaid)),
    },
  ],
  [
    changeOrder,
    {
      'mark paid': changing('markPaid', unpaid),
      'ship a part': shippingPart,
      ship: changing('ship', paid),
      'refund what has not shipped': changing('refund', partlyShipped, { by: 'unshipped' }),
      'correct a shipment': changing('correctShipment', partlyShipped, {
        shipment: 1,
        trackingNumber: 'NEW',
        notify: true,
      }),
      'correct the address': changing('correctAddress', paid, { address: DE, keepAmounts: true }),
      'correct the email': changing('correctEmail', paid, { email: 'new@example.com' }),
      'add a note': changing('addNote', paid, { text: 'Rang' }),
      'delete a note': async (shop) => {
        const { number } = await ok(shop.change(await paid(shop), 'addNote', { text: 'Rang' }))
        return { intent: 'deleteNote', number, noteId: (await shop.db.staffNote.findFirst()).id }
      },
      'send a mail again': changing('resendMail', paid, { mail: 'confirmation' }),
      'cancel unpaid': changing('cancel', unpaid),
      'cancel paid': changing('cancel', paid),
      'cancel disputed': changing('cancel', disputed),
      'cancel paid by hand': changing('cancel', paidByHand),
      'refund by line': async (shop) => {
        const order = await shop.read(await paid(shop))
        const lines = [{ lineId: order.lines[0].id, quantity: 1 }]
        return changing('refund', () => shop.view(order), { by: 'lines', lines, restock: true })(
          shop,
        )
      },
      'refund by hand': changing('refund', paidByHand, { by: 'amount', amount: '5' }),
      'refund refused': changing('refund', refusing('createRefund', paid), { by: 'whole' }),
      'refund with a bad key': changing('refund', refusing('createRefund', paid, FAULTS.badKey), {
        by: 'whole',
      }),
      'refund of an unknown payment': changing('refund', forgotten('createRefund', paid), {
        by: 'whole',
      }),
      'refund again': then(changing('refund', paid, { by: 'whole' }), (shop, input) =>
        shop.refund(input, input),
      ),
      'refund stray money': async (shop) => {
        const input = await changing(
          'refund',
          then(paidAtStripe({ amount_total: 100 }), shop.deliverAll),
        )(shop)
        return { ...input, by: 'stray', paymentId: (await shop.db.payment.findFirst()).id }
      },
      'dismiss an alert': changing(
        'dismissAlert',
        then(paidByHand, (shop, order) => shop.change(order, 'cancel')),
      ),
    },
  ],
  [expireOrders, { overdue: after(8 * DAY, (shop) => shop.placeOrder('manual')) }],
  [
    reconcilePayments,
    {
      'page never opened': after(10 * MINUTE, unopened),
      paid: paidAtStripe({}),
      expired: after(2 * HOUR, unpaid),
      'refund never sent': after(2 * DAY, refundUnsent),
      'bad key': refusing('getSession', unpaid, FAULTS.badKey),
      'unknown page': forgotten('getSession', unpaid),
      'unknown page to close': then(unpaid, (shop) =>
        shop.write((db) =>
          db.payment.updateMany({ data: { sessionId: 'cs_live_gone', expiresAt: new Date(0) } }),
        ),
      ),
      'unknown refund': forgotten('getRefund', refundPending),
    },
  ],
])

/** Each node's place in the nearest named composition, which is the same wherever that is used. */
function listPlaces(node, place) {
  const own = node.name && node.children.length > 0 ? node.name : place
  const children = node.children.flatMap((child, position) =>
    listPlaces(child, `${own}.${position}`),
  )
  return [[node.id, `${own} (${node.name ?? node.kind})`], ...children]
}

/** How things ended, without ids. A voided order was never acknowledged, so it is left out. */
function summarise({ orders, variants, coupons, mail, sessions, refunds }) {
  return {
    orders: orders
      .filter(({ voidedAt }) => !voidedAt)
      .map(({ status, refunded, alert, shipments, staffNotes }) => ({
        status,
        refunded,
        alert,
        shipments: shipments.length,
        notes: staffNotes.length,
      })),
    held: { stock: variants.map(({ stock }) => stock), coupons },
    mail: mail.map(({ kind }) => kind).sort(),
    charged: sessions.filter(({ payment_status }) => payment_status === 'paid').length,
    refunded: refunds.map(({ amount, status }) => ({ amount, status })),
  }
}

async function breakEachStep(shop, entry, scenario, { title, isNew }) {
  let input, arranged
  const call = async () =>
    entry(
      input,
      Object.assign(
        await shop.asSystem(),
        input.actor && { actor: input.actor },
        input.entry && { entry: input.entry },
      ),
    )
  async function arrange() {
    await shop.reset()
    input = await scenario(shop)
    arranged = await readBooks(shop)
  }

  const reached = new Set()
  await arrange()
  await interceptSteps(({ id }, proceed) => reached.add(id) && proceed(), call)
  const expected = summarise(await expectAgreement(shop, title))
  await arrange()

  for (const target of [...reached].filter(isNew)) {
    for (const moment of ['before', 'after']) {
      const when = `${title}: failing ${moment} ${target}`
      let hasFailed = false
      const failOnce = async ({ id }, proceed) => {
        if (id !== target || hasFailed) return proceed()
        hasFailed = true
        if (moment === 'after') await proceed()
        throw new Error('Injected')
      }
      const { success } = await interceptSteps(failOnce, call)
      expect({ hasFailed, success }, when).toEqual({ hasFailed: true, success: false })

      // Most failures roll back without a trace, and then the same shop serves the next one.
      const books = await readBooks(shop)
      if (isDeepStrictEqual(books, arranged)) continue
      expect(listBrokenRules(books), when).toEqual([])
      await call()
      expect(summarise(await expectAgreement(shop, when)), `${when}, then trying again`).toEqual(
        expected,
      )
      await arrange()
    }
  }
}

test(
  'whichever step fails, stock, coupon uses, money and mail agree, and trying again finishes the job',
  { timeout: 300_000 },
  async () => {
    const shop = await createCardShop()
    const [places, broken] = [new Set(), new Set()]
    for (const [entry, scenarios] of WORKFLOWS) {
      const tree = new Map(listPlaces(describe(entry), Object.keys(scenarios)[0]))
      for (const place of tree.values()) places.add(place)
      const done = new Set()
      const isNew = (id) => broken.add(tree.get(id)) && !done.has(id) && done.add(id)
      for (const [title, scenario] of Object.entries(scenarios))
        await breakEachStep(shop, entry, scenario, { title, isNew })
    }
    expect(
      [...places].filter((place) => !broken.has(place)),
      'Steps that no scenario reaches',
    ).toEqual([])
  },
)
