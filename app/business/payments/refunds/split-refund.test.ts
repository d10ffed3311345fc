// From any mix of classes, coupons and included tax, through any refunds, to the last cent.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sum } from '~/business/core/money/arithmetic'
import { calculatePrices } from '~/business/pricing/calculate-prices'
import { applyTax } from '~/business/pricing/tax/apply-tax'
import { subtractByRate, sumByRate } from '~/business/pricing/tax/tax-by-rate'
import { priceUnits } from './refund'
import { splitRefund } from './split-refund'

const amount = fc.oneof(fc.nat(30), fc.nat(20_000), fc.integer({ min: 0, max: 10 ** 10 }))
const rate = fc.oneof(fc.constantFrom(0, 55_000, 88_750, 200_000), fc.nat(1_000_000))
const item = fc
  .record({
    unitPrice: amount,
    quantity: fc.integer({ min: 1, max: 7 }),
    categoryIds: fc.subarray([1]),
    taxRate: rate,
    requiresShipping: fc.boolean(),
    productId: fc.constantFrom(1, 2, 3),
    taxesShipping: fc.boolean(),
  })
  .map((each) => ({ ...each, shippingTaxRate: each.taxesShipping ? each.taxRate : 0 }))
const items = fc.array(item, { minLength: 1, maxLength: 6 })
const scope = { categoryId: fc.constantFrom(null, 1), productIds: fc.subarray([1, 2]) }
const terms = fc.record({
  coupon: fc.oneof(
    fc.constant(null),
    fc.record({ kind: fc.constant('fixed'), value: amount, ...scope }),
    fc.record({ kind: fc.constant('percentage'), value: fc.nat(1_000_000), ...scope }),
    fc.record({ kind: fc.constant('freeShipping'), value: fc.constant(0), ...scope }),
  ),
  shippingMethods: amount.map((price) => [{ id: 1, name: 'Post', price, freeFrom: null }]),
  shippingMethodId: fc.constant(null),
  pricesIncludeTax: fc.boolean(),
})

const sumTax = (taxes) => sum(taxes.map(({ tax }) => tax))
const sumGross = (taxes) => sum(taxes.map(({ net, tax }) => net + tax))
const isWhole = ({ net, tax }) => [net, tax].every((n) => Number.isSafeInteger(n) && n >= 0)

function openBooks(items, terms) {
  const { lines, taxes, totals } = calculatePrices(items, terms)
  const order = { taxes, lines: lines.map((line, id) => ({ ...line, id })) }
  const refunds = []
  const listLive = () => refunds.filter(({ status }) => status !== 'failed')
  const countLeft = () => totals.total - sum(listLive().map(({ amount }) => amount))

  function priceLine(line, wanted) {
    const earlier = listLive().flatMap(({ lines }) =>
      lines.filter(({ lineId }) => lineId === line.id),
    )
    const refundedQuantity = sum(earlier.map(({ quantity }) => quantity))
    const quantity = Math.min(wanted, line.quantity - refundedQuantity)
    return quantity > 0 ? [priceUnits({ ...line, refundedQuantity }, quantity, refunds)] : []
  }
  function refund(lines, amount = sum(lines.map((line) => line.amount))) {
    if (amount === 0 || amount > countLeft()) return []
    const taxes = splitRefund({ order, refunds, amount, lines })
    expect(sumGross(taxes)).toBe(amount)
    expect(taxes.every(isWhole)).toBe(true)
    refunds.push({ status: 'succeeded', amount, lines, taxes })
    return taxes
  }
  const listRefunded = () => sumByRate(listLive().flatMap(({ taxes }) => taxes))
  return { order, refunds, countLeft, priceLine, refund, listRefunded }
}

test('the rates add up to the lines, the shipping and the totals', () => {
  fc.assert(
    fc.property(items, terms, (items, terms) => {
      const { lines, taxes, totals, shippingTax } = calculatePrices(items, terms)
      const added = (tax) => (terms.pricesIncludeTax ? 0 : tax)
      expect(taxes.every(isWhole)).toBe(true)
      expect([sumTax(taxes), sumGross(taxes)]).toEqual([totals.tax, totals.total])
      expect(totals.subtotal - totals.discount + totals.shipping + added(totals.tax)).toBe(
        totals.total,
      )
      if (!items.some((each) => each.requiresShipping)) expect(totals.shipping).toBe(0)

      const goods = lines.map(({ taxRate, tax, total }) => ({
        rate: taxRate,
        net: total - tax,
        tax,
      }))
      const shipping = subtractByRate(taxes, goods)
      expect([sumTax(shipping), sumGross(shipping)]).toEqual([
        shippingTax,
        totals.shipping + added(shippingTax),
      ])
      for (const { rate, net, tax } of shipping) {
        expect(items.some((each) => each.requiresShipping && each.shippingTaxRate === rate)).toBe(
          true,
        )
        expect(applyTax(terms.pricesIncludeTax ? net + tax : net, rate, terms).tax).toBe(tax)
      }
    }),
    { seed: 55, numRuns: 500 },
  )
})

test('with one rate for everything, shipping is taxed as one line', () => {
  fc.assert(
    fc.property(items, terms, rate, (items, terms, taxRate) => {
      const alike = { taxRate, shippingTaxRate: taxRate, requiresShipping: true }
      const prices = calculatePrices(
        items.map((each) => ({ ...each, ...alike })),
        terms,
      )
      expect(prices.shippingTax).toBe(
        applyTax(terms.shippingMethods[0].price - prices.shippingWaived, taxRate, terms).tax,
      )
    }),
    { seed: 19, numRuns: 200 },
  )
})

test('unit by unit, a line gives back exactly its own tax', () => {
  fc.assert(
    fc.property(items, terms, (items, terms) => {
      const { order, priceLine, refund } = openBooks(items, terms)
      for (const line of order.lines) {
        const units = Array.from({ length: line.quantity }, () => refund(priceLine(line, 1)))
        const own = { rate: line.taxRate, net: line.total - line.tax, tax: line.tax }
        expect(sumByRate(units.flat())).toEqual(sumByRate([own]))
      }
    }),
    { seed: 190, numRuns: 200 },
  )
})

test('any refunds, some of which fail, never pass what was charged at a rate, and end on it', () => {
  const step = fc.record({
    kind: fc.constantFrom('units', 'amount', 'fail'),
    at: fc.nat(),
    size: fc.nat(100),
  })
  fc.assert(
    fc.property(items, terms, fc.array(step, { maxLength: 10 }), (items, terms, steps) => {
      const { order, refunds, countLeft, priceLine, refund, listRefunded } = openBooks(items, terms)
      for (const { kind, at, size } of steps) {
        if (kind === 'units') refund(priceLine(order.lines[at % items.length], 1 + (size % 3)))
        if (kind === 'amount') refund([], Math.floor((countLeft() * size) / 100))
        if (kind === 'fail' && refunds.length > 0) refunds[at % refunds.length].status = 'failed'
        expect(subtractByRate(order.taxes, listRefunded()).every(isWhole)).toBe(true)
      }
      refund(
        order.lines.flatMap((line) => priceLine(line, line.quantity)),
        countLeft(),
      )
      expect(listRefunded()).toEqual(order.taxes)
    }),
    { seed: 25311, numRuns: 500 },
  )
})
