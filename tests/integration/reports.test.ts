import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { getDashboard } from '~/business/admin/dashboard'
import { changeOrder, exportOrders } from '~/business/admin/orders'
import {
  exportReport,
  getBestSellers,
  getSalesReport,
  getTaxReport,
} from '~/business/admin/reports'
import { sum } from '~/business/core/money/arithmetic'
import { HOUR } from '~/business/core/time'
import { isExpectedError } from '~/compose'
import { createLedger } from '~/services/ledger'
import { createShop, DE, ok, refused, US } from '../support/shop'
import { createCardShop } from '../support/stripe-shop'
import { PARIS } from '../support/tax-shop'

const ask = async (shop, fn, input = {}) => ok(fn(input, await shop.asSystem()))

async function download(shop, fn, input) {
  let text = ''
  for await (const chunk of (await ask(shop, fn, input)).chunks) text += chunk
  return parse(text, { bom: true, columns: true })
}

test('two paid orders of 13.98, one cancelled, average 13.98; the dashboard says the same', async () => {
  const shop = await createShop()
  const shirt = await shop.findVariant('magical-t-shirt')
  const buy = async () => ok(shop.place(await shop.fillCart([[shirt, 1]])))
  const [{ number }] = [await buy(), await buy()]
  await ask(shop, changeOrder, { intent: 'cancel', number })

  const { sales } = await ask(shop, getSalesReport)
  expect(sales.total).toEqual({
    ...{ orders: 1, average: 1398 },
    ...{ invoiced: 2796, refunded: 1398, tax: 0, shipping: 499, netSales: 899 },
  })
  expect((await ask(shop, getDashboard)).sales).toEqual(sales)
  expect((await ask(shop, getBestSellers)).ranking).toMatchObject({
    products: [{ name: 'Magical T-Shirt', units: 1, sales: 899 }],
    untied: { sales: 0 },
  })

  for (const [days, field] of [
    [{ from: '2026-02-30' }, 'from'],
    [{ from: '1999-12-31', to: '2026-01-01' }, 'from'],
    [{ to: '2026-01-01' }, 'from'],
    [{ from: '2026-01-02', to: '2026-01-01' }, 'to'],
  ])
    expect(await refused(getSalesReport(days, await shop.asSystem()))).toMatchObject([
      { path: [field] },
    ])
  const century = await ask(shop, getSalesReport, { from: '2000-01-01', to: '2099-12-31' })
  expect(century.sales).toMatchObject({ unit: 'year', total: sales.total })
})

test('of 2 at 10.00 plus 19%, one is refunded: every document gives 1.90 back', async () => {
  const shop = await createCardShop()
  await shop.write((db) => db.product.updateMany({ data: { name: '=Mug' } }))
  const order = await shop.buy(
    'stripe',
    await shop.makeCart([[shop.mug, 2]], { code: null, address: DE }),
  )
  const [{ id: lineId }] = (await shop.read(order)).lines
  await ok(shop.refund(order, { by: 'lines', lines: [{ lineId, quantity: 1 }] }))
  await shop.write((db) => db.product.deleteMany())

  const note = await shop.db.invoice.findFirstOrThrow({ where: { kind: 'credit_note' } })
  expect(note.tax).toBe(-190)
  expect(JSON.stringify(note.printout.taxes)).toContain('-$1.90')
  expect(await download(shop, exportOrders)).toMatchObject([{ 'Refunded tax': '1.90' }])
  expect((await ask(shop, getTaxReport)).tax.rates).toMatchObject([
    { countryName: 'Germany', percentage: '19%', net: 1000, charged: 380, refunded: 190, tax: 190 },
  ])
  expect(await download(shop, exportReport, { report: 'tax' })).toMatchObject([
    { Country: 'DE', 'Rate (%)': '19', 'Tax refunded': '1.90', Tax: '1.90', Currency: 'USD' },
  ])
  expect(await download(shop, exportReport, { report: 'products' })).toMatchObject([
    { Product: "'=Mug", Units: '1', 'Net sales': '10.00' },
  ])

  const live = await shop.changeKeys()
  expect((await ask(live, getSalesReport)).sales.total).toMatchObject({ invoiced: 0, orders: 0 })
  expect((await ask(live, getTaxReport)).tax.rates).toEqual([])
  expect((await ask(live, getBestSellers)).ranking.products).toEqual([])
})

const ZONE = 'America/New_York'
/** The clocks go forward on 8 March and back on 1 November. Each is within a millisecond of a midnight. */
const MIDNIGHTS = ['03-01T05', '03-08T05', '03-09T04', '04-01T04', '11-01T04', '11-02T05'].flatMap(
  (hour) => [-1, 0].map((off) => Date.parse(`2026-${hour}:00Z`) + off),
)

const moment = fc.oneof(
  fc.constantFrom(...MIDNIGHTS),
  fc.nat(330 * 24).map((hours) => Date.parse('2026-01-01') + hours * HOUR),
)
const purchase = fc.record({
  quantities: fc.tuple(fc.integer({ min: 1, max: 3 }), fc.nat(2), fc.nat(2)),
  address: fc.constantFrom(US, DE, PARIS),
  code: fc.constantFrom(null, 'TWELVE', 'THIRD', 'SHIP'),
  pricesIncludeTax: fc.boolean(),
  moments: fc.tuple(moment, moment, moment).map((all) => all.toSorted((a, b) => a - b)),
  changes: fc.array(fc.constantFrom('line', 'amount', 'whole', 'cancel', 'failed', 'pending'), {
    maxLength: 2,
  }),
})

async function tradeAtRandom() {
  const shop = await createCardShop()
  const book = await shop.addProduct('book', { price: 1499 })
  await shop.configure({ timeZone: ZONE })
  await shop.write(async (db) => {
    await db.variant.updateMany({ data: { stock: null } })
    await db.variant.update({ where: { id: book.id }, data: { taxClass: 'reduced' } })
    await db.shippingMethod.updateMany({ data: { price: 499 } })
    await db.taxRate.createMany({
      data: [
        { country: 'DE', taxClass: 'reduced', rate: 70_000 },
        { country: 'FR', rate: 200_000, shippingUntaxed: true },
        { country: 'FR', taxClass: 'reduced', rate: 55_000 },
      ],
    })
    await db.coupon.updateMany({ data: { maxUses: null } })
    await db.coupon.createMany({
      data: [
        { code: 'THIRD', kind: 'percentage', value: 333_333, productIds: [book.productId] },
        { code: 'SHIP', kind: 'freeShipping', value: 0 },
      ],
    })
  })

  async function change(order, kind) {
    if (kind === 'cancel') return shop.change(order, 'cancel')
    if (kind === 'whole') return shop.refund(order, { by: 'whole' })
    if (kind === 'amount') return shop.refund(order, { by: 'amount', amount: '3.33' })
    shop.stripe.settings.refundStatus = kind === 'pending' ? 'pending' : 'succeeded'
    const lines = [{ lineId: (await shop.read(order)).lines[0].id, quantity: 1 }]
    const result = await shop.refund(order, { by: 'lines', lines })
    shop.stripe.settings.refundStatus = 'succeeded'
    if (result.success && kind === 'failed')
      shop.stripe.finishRefund(shop.stripe.refunds.at(-1).id, 'failed')
    await shop.deliverAll()
    return result
  }

  const setClock = (time) => {
    shop.passTime(time - shop.services.now().getTime())
    shop.services.now = () => new Date(time)
  }
  for (const { quantities, moments, changes, pricesIncludeTax, ...choices } of fc.sample(purchase, {
    seed: 14,
    numRuns: 45,
  })) {
    await shop.configure({ pricesIncludeTax })
    setClock(moments[0])
    const items = [book, shop.lamp, shop.mug].map((variant, index) => [variant, quantities[index]])
    const cart = await shop.makeCart(
      items.filter(([, quantity]) => quantity > 0),
      choices,
    )
    const order = await shop.buy('stripe', cart)
    for (const [index, kind] of changes.entries()) {
      setClock(moments[index + 1])
      // One that no longer fits is refused, as it would be for a merchant.
      const { errors } = await change(order, kind)
      expect(errors.filter((error) => !isExpectedError(error))).toEqual([])
    }
  }
  return shop
}

const add = (rows, name) => sum(rows.map((row) => row[name]))
const addCents = (rows, name) => sum(rows.map((row) => Math.round(row[name] * 100)))

test('after any mix of orders and refunds, the reports agree to the cent with the documents', async () => {
  const shop = await tradeAtRandom()
  const documents = await shop.db.invoice.findMany({
    include: { taxes: true, order: { include: { lines: true, refunds: true } } },
  })
  expect(new Set(documents.map(({ kind }) => kind)).size).toBe(3)
  const issuedIn = ({ from, to }) =>
    documents.filter(({ issuedAt }) => {
      const day = issuedAt.toLocaleDateString('en-CA', { timeZone: ZONE })
      return from <= day && day <= to
    })

  function addUp(days) {
    const all = issuedIn(days)
    const invoices = all.filter(({ kind }) => kind === 'invoice')
    const standing = invoices
      .map(({ order }) => order)
      .filter(({ status }) => !['cancelled', 'refunded'].includes(status))
    return {
      invoiced: add(invoices, 'total'),
      refunded: add(invoices, 'total') - add(all, 'total'),
      tax: add(all, 'tax'),
      shipping: add(all, 'shipping'),
      netSales: add(all, 'total') - add(all, 'tax') - add(all, 'shipping'),
      orders: standing.length,
      average:
        Math.round((add(standing, 'total') - add(standing, 'refunded')) / standing.length) || 0,
    }
  }

  /** A product's units on the documents, and what they cost with tax and without. */
  function addUpProduct(days, slug) {
    const moves = issuedIn(days).flatMap(({ kind, refundId, order }) => {
      const line = order.lines.find((each) => each.slug === slug)
      if (!line) return []
      if (kind === 'invoice') return { units: line.quantity, sales: line.total - line.tax }
      const sign = kind === 'reversal' ? 1 : -1
      const { lines } = order.refunds.find(({ id }) => id === refundId)
      return lines
        .filter(({ lineId }) => lineId === line.id)
        .map(({ quantity, amount }) => ({
          units: sign * quantity,
          sales: sign * (amount - Math.round((line.tax * amount) / line.total)),
        }))
    })
    return [add(moves, 'units'), add(moves, 'sales')]
  }

  for (const [from, to, unit] of [
    ['2026-03-08', '2026-03-08', 'day'],
    ['2026-11-01', '2026-11-01', 'day'],
    ['2026-03-01', '2026-03-31', 'day'],
    ['2026-04-01', '2026-04-30', 'day'],
    ['2026-03-09', '2026-06-20', 'week'],
    ['2026-06-15', '2026-11-01', 'week'],
    ['2026-06-14', '2026-11-02', 'month'],
    ['2026-01-01', '2026-12-31', 'month'],
  ]) {
    const days = { from, to }
    const { sales, range } = await ask(shop, getSalesReport, days)
    const { netSales, tax: taxDue } = addUp(days)
    expect(sales).toMatchObject({ unit, total: addUp(days), totalBefore: addUp(range.before) })
    for (const period of [...sales.periods, ...sales.periodsBefore])
      expect(period).toMatchObject(addUp(period))

    const { tax } = await ask(shop, getTaxReport, days)
    expect([add(tax.rates, 'tax'), tax.total.tax]).toEqual([taxDue, taxDue])
    for (const row of tax.rates) {
      const [own, before] = [days, range.before].map((each) =>
        issuedIn(each)
          .filter(({ country }) => country === row.country)
          .flatMap(({ taxes }) => taxes.filter(({ rate }) => rate === row.rate)),
      )
      expect(row).toMatchObject({
        net: add(own, 'net'),
        tax: add(own, 'tax'),
        charged: add(
          own.filter(({ kind }) => kind === 'invoice'),
          'tax',
        ),
        taxBefore: add(before, 'tax'),
      })
    }

    const { ranking } = await ask(shop, getBestSellers, { ...days, by: 'units' })
    const units = ranking.products.map((product) => product.units)
    expect(units).toEqual(units.toSorted((a, b) => b - a))
    expect(units).toHaveLength(3)
    for (const { slug, units, sales, unitsBefore, salesBefore } of ranking.products) {
      expect([units, sales]).toEqual(addUpProduct(days, slug))
      expect([unitsBefore, salesBefore]).toEqual(addUpProduct(range.before, slug))
    }
    const inSmallParts = { ...(await shop.asSystem()), ledger: createLedger(shop.database, 8) }
    expect((await ok(getBestSellers({ ...days, by: 'units' }, inSmallParts))).ranking).toEqual(
      ranking,
    )

    const addColumn = async (report, name) =>
      addCents(await download(shop, exportReport, { ...days, report }), name)
    expect(await addColumn('sales', 'Net sales')).toBe(netSales)
    expect(await addColumn('sales', 'Net sales before')).toBe(addUp(range.before).netSales)
    expect(await addColumn('products', 'Net sales')).toBe(netSales)
    expect(await addColumn('tax', 'Tax')).toBe(taxDue)
  }

  // An order that was paid back in full leaves nothing behind, not even shipping.
  const undone = documents.filter(({ orderId }) => {
    return (
      add(
        documents.filter((other) => other.orderId === orderId),
        'total',
      ) === 0
    )
  })
  expect(undone.length).toBeGreaterThan(0)
  expect([add(undone, 'shipping'), add(undone, 'tax')]).toEqual([0, 0])
})
