// What must hold of a shop from `createCardShop`, in a currency that Stripe counts as we do. It is
// worked out from the rows and the stand-in's books, with none of the shop's own code.
import { isDeepStrictEqual } from 'node:util'
import { expect } from 'vitest'
import { STOCK } from './stripe-shop'

const add = (rows, field) => rows.reduce((total, row) => total + row[field], 0)
const pick = (row, ...fields) => Object.fromEntries(fields.map((field) => [field, row[field]]))
const keyOf = ({ metadata }) => Object.values(metadata)[0]
const isLive = ({ status }) => status !== 'failed'

export async function readBooks({ db, stripe }) {
  const orderBy = { id: 'asc' }
  const [orders, variants, coupons, carts, mail] = await Promise.all([
    db.order.findMany({
      orderBy,
      omit: { updatedAt: true },
      include: {
        lines: { orderBy },
        shipments: { orderBy },
        staffNotes: { orderBy },
        events: { orderBy, select: { message: true } },
        payments: { orderBy, omit: { checkedAt: true } },
        refunds: { orderBy, omit: { checkedAt: true } },
        invoices: { orderBy, omit: { printout: true }, include: { taxes: true } },
      },
    }),
    db.variant.findMany({
      orderBy,
      select: {
        id: true,
        stock: true,
        stockChanges: { orderBy, select: { before: true, after: true, orderNumber: true } },
      },
    }),
    db.coupon.findMany({ orderBy, select: { id: true, uses: true, maxUses: true } }),
    db.cart.findMany({ orderBy: { token: 'asc' }, select: { token: true, ordered: true } }),
    db.mail.findMany({ orderBy, select: { orderId: true, kind: true, invoiceId: true } }),
  ])
  const series = await db.invoiceSeries.findMany({ orderBy: { name: 'asc' } })
  const deliveries = await db.webhookDelivery.findMany({ orderBy, select: { body: true } })
  const events = deliveries.map(({ body }) => JSON.parse(body))
  const { sessions, refunds } = structuredClone({
    sessions: stripe.sessions,
    refunds: stripe.refunds,
  })
  return { orders, variants, coupons, carts, mail, series, events, sessions, refunds }
}

function* checkReservations({ orders, variants, coupons, carts }) {
  const lines = orders.flatMap((order) => order.lines)
  for (const { id, stock } of variants) {
    const taken = add(
      lines.filter(({ variantId }) => variantId === id),
      'stockTaken',
    )
    yield ['every unit is in stock or in an order', stock >= 0 && stock + taken === STOCK]
  }
  for (const { id, uses, maxUses } of coupons) {
    const users = orders.filter(({ couponId, status }) => couponId === id && status !== 'cancelled')
    yield [
      'a coupon is used once for each order that stands',
      uses === users.length && uses <= maxUses,
    ]
  }
  for (const { token, ordered } of carts)
    yield [
      'a cart is closed exactly when it has an order',
      ordered === orders.some(({ cartToken }) => cartToken === token),
    ]
}

function* checkStockHistory({ orders, variants, events }) {
  for (const { id, stock, stockChanges } of variants) {
    const levels = [STOCK, ...stockChanges.map(({ after }) => after)]
    yield [
      'the history of a stock adds up to it, without a gap',
      levels.at(-1) === stock &&
        stockChanges.every(({ before }, index) => before === levels[index]),
    ]
    const told = events.filter(({ type, data }) => type === 'stock.changed' && data.id === id)
    yield [
      'each change of stock is an event',
      isDeepStrictEqual([STOCK, ...told.map(({ data }) => data.stock)], levels),
    ]
    for (const order of orders) {
      const own = stockChanges.filter(({ orderNumber }) => orderNumber === order.id + 1000)
      const lines = order.lines.filter(({ variantId }) => variantId === id)
      yield [
        'the history of a stock names the orders that hold its units',
        add(own, 'before') - add(own, 'after') === add(lines, 'stockTaken'),
      ]
    }
  }
}

function* checkLines({ lines, refunds, status }) {
  for (const line of lines) {
    const findParts = (test) =>
      refunds
        .filter(test)
        .flatMap((refund) => refund.lines)
        .filter(({ lineId }) => lineId === line.id)
    const countLeft = (test) => Math.max(0, line.quantity - add(findParts(test), 'quantity'))
    // A refund that failed may have succeeded, and restocked, before it did.
    const isKeptOut = ({ restock, reason }) => !restock && reason !== 'the order was cancelled'
    const most =
      status === 'cancelled'
        ? add(findParts(isKeptOut), 'quantity')
        : countLeft((one) => one.restock && one.status === 'succeeded')
    const least =
      status === 'cancelled' ? 0 : countLeft((one) => one.restock && one.status !== 'pending')
    yield [
      'a line holds its units until it is cancelled or restocked',
      line.stockTaken >= least && line.stockTaken <= most,
    ]
    const parts = findParts(isLive)
    yield [
      'a line counts its refunded units',
      line.refundedQuantity === add(parts, 'quantity') && line.refundedQuantity <= line.quantity,
    ]
    if (line.refundedQuantity === line.quantity)
      yield ['the refunds of a line add up to it', add(parts, 'amount') === line.total]
  }
}

function* checkShipments({ lines, shipments, refunds, status, shippedAt, paidAt }) {
  const count = (rows, { id }) =>
    add(
      rows.flatMap((row) => row.lines).filter(({ lineId }) => lineId === id),
      'quantity',
    )
  const live = refunds.filter(isLive)
  let left = 0
  for (const line of lines) {
    const shipped = count(shipments, line)
    const returned = count(
      live.filter(({ isReturn }) => isReturn),
      line,
    )
    yield [
      'a line counts its shipped and returned units',
      line.shippedQuantity === shipped && line.returnedQuantity === returned,
    ]
    yield [
      'nothing ships twice, or returns unshipped',
      returned <= shipped && shipped <= line.quantity,
    ]
    left += Math.max(0, line.quantity - shipped - count(live, line) + returned)
    for (const [index, { createdAt }] of shipments.entries()) {
      const before = live.filter((one) => !one.isReturn && one.createdAt < createdAt)
      if (count([shipments[index]], line) > 0)
        yield [
          'nothing ships after it was refunded',
          count(shipments.slice(0, index + 1), line) + count(before, line) <= line.quantity,
        ]
    }
  }
  yield [
    'only a paid order that stands has shipments',
    shipments.length === 0 || (paidAt !== null && status !== 'cancelled'),
  ]
  if (status === 'paid' || status === 'shipped')
    yield [
      'an order is shipped exactly when its last unit has left',
      Number(shippedAt) === Number(left === 0 ? (shipments.at(-1)?.createdAt ?? null) : null),
    ]
}

function* checkMoney(order) {
  const { status, total, paidAt, refunds } = order
  const received = order.payments.filter((payment) => payment.status === 'succeeded')
  const own = received.filter(({ stray }) => !stray)
  const countRefunded = (payments) =>
    add(
      refunds.filter((one) => isLive(one) && payments.some(({ id }) => id === one.paymentId)),
      'amount',
    )
  yield ['an order is whole', order.lines.length > 0 && add(order.lines, 'total') === total]
  yield [
    'a paid order was paid its total, once',
    own.length <= 1 && add(own, 'amount') === (paidAt ? total : 0),
  ]
  yield ['an order counts its refunds', order.refunded === countRefunded(own)]
  for (const payment of received)
    yield ['no more is refunded than was paid', countRefunded([payment]) <= payment.amount]
  const isRefunded = total > 0 && order.refunded === total
  const implied = !paidAt
    ? 'awaiting_payment'
    : isRefunded
      ? 'refunded'
      : order.shippedAt
        ? 'shipped'
        : 'paid'
  yield [
    'the status follows the money',
    status === 'cancelled' ? !order.shippedAt : status === implied,
  ]
  if (status === 'cancelled' && paidAt && refunds.every(isLive) && !own[0]?.dispute)
    yield ['cancelling keeps no money', order.refunded === total]
}

/** How the timeline says that staff asked for a mail again. */
const REPEATS = {
  orderConfirmation: /^Mail sent again: Order confirmation/,
  orderPaid: /^Mail sent again: Invoice/,
  orderShipped: /^Mail sent again: Shipment/,
  orderCancelled: /^Mail sent again: Cancellation/,
  orderRefunded: /^Mail sent again: Refund/,
}

function* checkMail(order, { mail }) {
  const countRepeats = (kind) =>
    order.events.filter(({ message }) => REPEATS[kind]?.test(message)).length
  const count = (kind) =>
    mail.filter((one) => one.orderId === order.id && one.kind === kind).length - countRepeats(kind)
  const countRefunds = (status) => order.refunds.filter((refund) => refund.status === status).length
  const announced = Number(order.paymentMethod !== 'stripe' || order.paidAt !== null)
  yield [
    'an order is confirmed once, a card order when paid',
    count('orderConfirmation') === announced && count('newOrder') === announced,
  ]
  yield ['each shipment is mailed once', count('orderShipped') === order.shipments.length]
  yield [
    'cancelling is mailed once',
    count('orderCancelled') === (order.status === 'cancelled' ? announced : 0),
  ]
  const extra = count('orderRefunded') - countRefunds('succeeded')
  yield ['a refund is mailed once, when it succeeds', extra >= 0 && extra <= countRefunds('failed')]
  const troubles = countRefunds('failed') + order.payments.filter(({ stray }) => stray).length
  yield ['the merchant hears of stray money and failed refunds', count('orderAlert') >= troubles]
}

function* checkEvents(order, { events }) {
  const own = events.filter(({ data }) => data.token === order.token)
  const count = (type) => own.filter((event) => event.type === type).length
  yield [
    'placing, paying and cancelling are each one event',
    count('order.placed') === 1 &&
      count('order.paid') === Number(order.paidAt !== null) &&
      count('order.cancelled') === Number(order.status === 'cancelled'),
  ]
  const outline = (one) => ({
    ...pick(one, 'status', 'testMode', 'refunded', 'alert', 'email', 'address', 'trackingNumber'),
    money: one.payments
      .filter(({ status }) => status === 'succeeded')
      .map((payment) => pick(payment, 'amount', 'dispute')),
    refunds: one.refunds.map((refund) => pick(refund, 'amount', 'status')),
    counts: [one.shipments, one.invoices, one.staffNotes].map(({ length }) => length),
  })
  yield [
    'the last event tells how an order stands',
    own.length > 0 && isDeepStrictEqual(outline(own.at(-1).data), outline(order)),
  ]
  yield [
    'no event offers to ship what cannot be shipped',
    own.every(
      ({ data }) =>
        ['awaiting_payment', 'paid'].includes(data.status) || add(data.lines, 'leftToShip') === 0,
    ),
  ]
}

function* checkNumbers({ orders, series }) {
  const documents = orders.flatMap(({ invoices }) => invoices).sort((a, b) => a.id - b.id)
  yield ['every document has its number from a series', documents.length === add(series, 'last')]
  for (const { prefix, last } of series) {
    const own = documents.filter((document) => document.prefix === prefix)
    yield [
      'numbers follow each other without a gap',
      own.length === last && own.every(({ serial }, index) => serial === index + 1),
    ]
  }
}

function* checkInvoices({ id, invoices, refunds, payments, ...order }, { mail }) {
  const [first, ...corrections] = invoices
  yield [
    'a paid order has one invoice, for its total, and no other order has any',
    order.paidAt
      ? first?.kind === 'invoice' && first.total === order.total && first.tax === order.tax
      : invoices.length === 0,
  ]
  const own = payments.find(({ status, stray }) => status === 'succeeded' && !stray)
  for (const refund of refunds) {
    const its = corrections.filter(({ refundId }) => refundId === refund.id)
    const isCredited = refund.status === 'succeeded' && refund.paymentId === own?.id
    yield [
      'a refund stands credited exactly while it has succeeded',
      its.length <= 2 && add(its, 'total') + (isCredited ? refund.amount : 0) === 0,
    ]
  }
  const isChargedBack = order.status === 'cancelled' && own?.dispute === 'lost'
  const withoutRefund = corrections.filter(({ refundId }) => refundId === null)
  yield [
    'a lost chargeback credits the rest of a cancelled order',
    add(withoutRefund, 'total') + (isChargedBack ? order.total - order.refunded : 0) === 0,
  ]
  for (const document of invoices) {
    const { taxes, net, tax, total, testMode, number } = document
    yield [
      'a document adds up by rate',
      add(taxes, 'net') === net && add(taxes, 'tax') === tax && net + tax === total,
    ]
    yield [
      'a test order takes no real number',
      testMode === order.testMode && testMode === number.startsWith('TEST-'),
    ]
    const carriers = mail.filter((one) => one.orderId === id && one.invoiceId === document.id)
    const repeats = order.events.filter(({ message }) => message.startsWith('Mail sent again'))
    yield [
      'a document is mailed once, unless staff send it again',
      carriers.length >= 1 && carriers.length <= 1 + repeats.length,
    ]
  }
}

function* checkAgainstStripe(order, books, settled) {
  for (const payment of order.payments.filter(({ method }) => method === 'stripe')) {
    const sessions = books.sessions.filter((session) => keyOf(session) === payment.key)
    const [session] = sessions
    const isPaid = session?.payment_status === 'paid'
    yield ['an order has one payment page', sessions.length <= 1]
    if (payment.status === 'succeeded')
      yield ['money that we count was charged', isPaid && session.amount_total === payment.amount]
    if (!settled) continue
    if (isPaid) yield ['money that was charged is counted', payment.status === 'succeeded']
    if (payment.url && order.status !== 'awaiting_payment')
      yield ['a page closes with its order', session.status !== 'open']
    if (session?.status === 'expired')
      yield ['an order ends with its page', order.status !== 'awaiting_payment']
  }
}

function* checkRefundsAgainstStripe({ orders, refunds: made }, settled) {
  const ours = orders.flatMap(({ refunds, payments }) =>
    refunds.filter(
      ({ paymentId }) => payments.find(({ id }) => id === paymentId).method === 'stripe',
    ),
  )
  const isSame = (refund, theirs) => refund.key === (keyOf(theirs) ?? theirs.id)
  for (const refund of ours) {
    const [theirs, ...more] = made.filter((one) => isSame(refund, one))
    yield ['a refund is made at most once', more.length === 0]
    if (theirs || refund.status === 'succeeded')
      yield ['a refund is made in its amount', theirs?.amount === refund.amount]
    if (settled)
      yield ['a refund stands as it does at Stripe', refund.status === (theirs?.status ?? 'failed')]
  }
  for (const theirs of made.filter((one) => settled || keyOf(one)))
    yield ['a refund that Stripe made is counted', ours.some((refund) => isSame(refund, theirs))]
}

/** The rules that do not hold. `settled` adds those that wait for events and background work. */
export function listBrokenRules(books, { settled = false } = {}) {
  const checks = [
    ...checkReservations(books),
    ...checkNumbers(books),
    ...checkStockHistory(books),
    ...checkRefundsAgainstStripe(books, settled),
    ...books.orders.flatMap((order) => [
      ...checkLines(order),
      ...checkShipments(order),
      ...checkMoney(order),
      ...checkInvoices(order, books),
      ...checkMail(order, books),
      ...checkEvents(order, books),
      ...checkAgainstStripe(order, books, settled),
    ]),
  ]
  return [...new Set(checks.filter(([, holds]) => !holds).map(([rule]) => rule))]
}

/** Checks the shop as it is, lets everything settle, and checks it against Stripe. Gives the books. */
export async function expectAgreement(shop, when = '') {
  expect(listBrokenRules(await readBooks(shop)), when).toEqual([])
  await shop.settle()
  const books = await readBooks(shop)
  expect(listBrokenRules(books, { settled: true }), `${when}, once settled`).toEqual([])
  return books
}
