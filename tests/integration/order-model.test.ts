// Random mixes of what shoppers, the merchant, Stripe and time can do, alone and at once, with
// failures thrown in. MODEL_RUNS and MODEL_SEED search further.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { restoreCart } from '~/business/checkout'
import { DAY, HOUR, MINUTE } from '~/business/core/time'
import { returnFromPayment } from '~/business/payments'
import { interceptSteps, isExpectedError } from '~/compose'
import { expectAgreement, listBrokenRules, readBooks } from '../support/invariants'
import { DE, US } from '../support/shop'
import { FAULTS } from '../support/stripe'
import { createCardShop } from '../support/stripe-shop'

/** The model: where an order may be, some actions after it was last seen. */
const REACHABLE = {
  awaiting_payment: ['awaiting_payment', 'paid', 'shipped', 'cancelled', 'refunded'],
  paid: ['paid', 'shipped', 'cancelled', 'refunded'],
  // A refund can fail, also that of the last units that were left to ship.
  shipped: ['shipped', 'refunded', 'paid'],
  refunded: ['refunded', 'paid', 'shipped', 'cancelled'],
  cancelled: ['cancelled'],
}
const ALLOWED_IN = {
  markPaid: ['awaiting_payment'],
  ship: ['paid'],
  cancel: ['awaiting_payment', 'paid'],
}

class Injected extends Error {}

/** Each action gets the shop, the model, and its dice. Those that call the shop give the result. */
const ACTIONS = {
  place(_, model, { on, cart, pick }) {
    model.carts.push(cart)
    return placeCart(on, model, cart, pick(['stripe', 'stripe', 'manual']))
  },
  placeAgain: (_, model, { on, pick }) =>
    model.carts.length > 0 && placeCart(on, model, pick(model.carts), 'stripe'),
  comeBack: async (_, __, { on, order }) => order && returnFromPayment(order, await on.asVisitor()),
  giveUp: async (_, __, { on, order }) => order && restoreCart(order, await on.asVisitor()),

  async change(shop, _, { on, order, pick, isAlone }) {
    if (!order) return
    const intent = pick(['markPaid', 'markPaid', 'ship', 'cancel'])
    const { lines } = await shop.read(order)
    const isPossible = {
      markPaid: true,
      ship: lines.some(
        (line) =>
          line.refundedQuantity - line.returnedQuantity + line.shippedQuantity < line.quantity,
      ),
      cancel: lines.every((line) => line.shippedQuantity === 0),
    }[intent]
    const result = await shop.change(order, intent, {}, on)
    if (isAlone)
      expect(result.success, `${intent} when ${order.status}`).toBe(
        ALLOWED_IN[intent].includes(order.status) && isPossible,
      )
    return result
  },
  async shipPart(shop, model, { on, roll, pick }) {
    const order = pick(model.orders.filter(({ status }) => status === 'paid'))
    if (!order) return
    const lines = [{ lineId: pick((await shop.read(order)).lines).id, quantity: pick([1, 1, 2]) }]
    return shop.change(order, 'ship', { lines, shipmentCount: pick([null, null, roll(2)]) }, on)
  },
  async correct(shop, _, { on, order, pick }) {
    if (!order) return
    const [intent, fields] = pick([
      ['correctAddress', { address: pick([US, DE]), keepAmounts: pick([true, false]) }],
      ['correctEmail', { email: 'corrected@example.com' }],
      ['correctShipment', { shipment: 1, trackingNumber: 'NEW', notify: true }],
      ['resendMail', { mail: pick(['confirmation', 'invoice', 'shipment-1', 'cancellation']) }],
      ['addNote', { text: 'Rang' }],
    ])
    return shop.change(order, intent, fields, on)
  },
  async refund(shop, model, { on, roll, pick }) {
    const order = pick(model.orders.filter(({ status }) => status !== 'awaiting_payment'))
    if (!order) return
    const { lines, payments } = await shop.read(order)
    const stray = payments.find((payment) => payment.stray)
    const units = [{ lineId: pick(lines).id, quantity: 1 }]
    const request = pick([
      stray ? { by: 'stray', paymentId: stray.id } : { by: 'whole' },
      { by: 'amount', amount: `${roll(10) * 12}.33` },
      ...[false, true].map((isReturn) => ({ by: 'lines', lines: units, isReturn })),
      { by: 'unshipped' },
    ])
    return shop.refund(
      order,
      { ...request, restock: pick([true, false]), key: `key ${roll(6)}` },
      on,
    )
  },

  pay({ stripe }, model, { pick }) {
    const session = pick(stripe.sessions.filter(({ url }) => url && model.pages.has(url)))
    if (session)
      stripe.pay(session.id, pick([{}, {}, {}, { delayed: true }, { amount_total: 999 }]))
  },
  finishAtStripe({ stripe }, _, { pick }) {
    const debit = pick(
      stripe.sessions.filter(
        (one) => stripe.intents.get(one.payment_intent)?.status === 'processing',
      ),
    )
    if (debit) stripe.finishDebit(debit.id, pick([true, false]))
    const refund = pick(stripe.refunds.filter(({ status }) => status !== 'failed'))
    if (refund) stripe.finishRefund(refund.id, pick(['succeeded', 'failed']))
  },
  upsetStripe({ stripe }, _, { pick }) {
    stripe.settings.refundStatus = pick(['pending', 'succeeded'])
    const call = pick(['createSession', 'createRefund', 'expireSession'])
    stripe.breakCalls(call, pick([FAULTS.lostReply, FAULTS.refusal]), 1)
  },
  /** It stays in the list, so it may come again. */
  deliver: (shop, _, { on, pick }) =>
    shop.stripe.events.length > 0 && shop.deliver(pick(shop.stripe.events.slice(-3)), on),
  runJobs: async (shop, _, { on }) => ({
    errors: (await shop.runJobs(on)).flatMap(({ errors }) => errors),
  }),
  wait: (shop, _, { pick }) => shop.passTime(pick([6 * MINUTE, 6 * MINUTE, 2 * HOUR, 8 * DAY])),
}

function fillCart(shop, { roll, pick }) {
  const items = [
    [shop.lamp, 1 + roll(2)],
    [shop.mug, 1 + roll(3)],
  ].slice(roll(2))
  return shop.makeCart(items, { code: pick([null, 'TWELVE']), address: pick([US, DE]) })
}

async function placeCart(on, model, cart, paymentMethod) {
  const result = await on.place(cart, { paymentMethod })
  if (!result.success) return result
  const { token, number, status, paymentUrl, totals } = result.data
  const earlier = model.orders.find((order) => order.cartToken === cart.token)
  expect([token, totals.total], 'a cart is one order, at the total shown').toEqual([
    earlier?.token ?? token,
    cart.totals.total,
  ])
  if (!earlier) model.orders.push({ token, number, status, cartToken: cart.token })
  model.pages.add(paymentUrl)
  return result
}

const WEIGHTS = {
  place: 3,
  pay: 4,
  deliver: 5,
  refund: 6,
  change: 3,
  shipPart: 4,
  correct: 2,
  finishAtStripe: 2,
}

const action = fc.record({
  name: fc.constantFrom(
    ...Object.keys(ACTIONS).flatMap((name) => Array(WEIGHTS[name] ?? 1).fill(name)),
  ),
  dice: fc.array(fc.nat(599), { minLength: 8, maxLength: 8 }),
  /** The number of steps that finish before one fails. */
  failsAfter: fc.oneof({ arbitrary: fc.constant(null), weight: 6 }, fc.nat(40)),
})
/** The actions of one round run at once. */
const rounds = fc.array(fc.array(action, { minLength: 1, maxLength: 2 }), {
  minLength: 25,
  maxLength: 25,
})

async function act(shop, model, { name, dice, failsAfter }, isOnlyAction) {
  const left = [...dice]
  const roll = (sides) => left.pop() % sides
  const pick = (list) => list[roll(list.length)]
  let steps = 0
  async function failOnCue(_, proceed) {
    const result = await proceed()
    if (steps++ === failsAfter) throw new Injected()
    return result
  }
  const choices = {
    roll,
    pick,
    on: pick([shop, shop.other]),
    order: pick(model.orders),
    isAlone: isOnlyAction && failsAfter === null,
  }
  if (name === 'place') choices.cart = await fillCart(shop, choices)
  const result = await interceptSteps(failOnCue, () => ACTIONS[name](shop, model, choices))
  const surprises = (result?.errors ?? []).filter(
    (error) => !isExpectedError(error) && !((error.cause ?? error) instanceof Injected),
  )
  expect(surprises).toEqual([])
}

function followOrders(model, books) {
  for (const order of model.orders) {
    const { status, cartToken } = books.orders.find(({ token }) => token === order.token)
    expect(cartToken, 'an acknowledged order is never voided').toBe(order.cartToken)
    expect(REACHABLE[order.status]).toContain(status)
    order.status = status
  }
}

test(
  'stock, coupon uses, money and mail agree after any mix of actions',
  { timeout: 0 },
  async () => {
    const shop = await createCardShop()
    const seen = new Set()
    const property = fc.asyncProperty(rounds, async (rounds) => {
      await shop.reset()
      const model = { carts: [], orders: [], pages: new Set() }
      for (const round of rounds) {
        await Promise.all(round.map((one) => act(shop, model, one, round.length === 1)))
        const books = await readBooks(shop)
        expect(listBrokenRules(books)).toEqual([])
        followOrders(model, books)
      }
      const books = await expectAgreement(shop)
      followOrders(model, books)
      for (const { status, refunds, payments, shipments } of books.orders) {
        for (const state of [status, ...refunds.map((refund) => `refund ${refund.status}`)])
          seen.add(state)
        if (payments.some(({ stray }) => stray)) seen.add('stray money')
        if (shipments.length > 1) seen.add('shipped in parts')
        if (shipments.length > 0 && refunds.length > 0) seen.add('shipped and refunded')
      }
    })
    const { MODEL_RUNS = 30, MODEL_SEED = 1 } = process.env
    await fc.assert(property, {
      numRuns: Number(MODEL_RUNS),
      seed: Number(MODEL_SEED),
      unbiased: true,
      endOnFailure: true,
    })
    // A run that only ever placed orders would prove little.
    expect([...seen]).toEqual(
      expect.arrayContaining([
        ...Object.keys(REACHABLE),
        'refund succeeded',
        'refund failed',
        'stray money',
        'shipped in parts',
        'shipped and refunded',
      ]),
    )
  },
)
