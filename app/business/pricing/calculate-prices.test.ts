import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { sum } from '~/business/core/money/arithmetic'
import { calculatePrices } from './calculate-prices'
import { discountUnitPrice } from './discounts'

const item = (unitPrice, quantity = 1, ...categoryIds) => ({ unitPrice, quantity, categoryIds })
const fixed = (value, categoryId = null) => ({ kind: 'fixed', value, categoryId, productIds: [] })
const percent = (value) => ({ ...fixed(value * 10_000), kind: 'percentage' })
const freeShipping = { ...fixed(0), kind: 'freeShipping' }
const price = (items, { taxRate = 0, ...terms } = {}) =>
  calculatePrices(
    items.map((each) => ({ taxRate, shippingTaxRate: taxRate, requiresShipping: true, ...each })),
    {
      coupon: null,
      shippingMethods: [],
      shippingMethodId: null,
      pricesIncludeTax: false,
      ...terms,
    },
  )
const discounts = (items, coupon) => price(items, { coupon }).lines.map((line) => line.discount)

describe('discounts', () => {
  test('a percentage is rounded half up, per unit', () => {
    expect(
      [899, 1099, 1299, 1095].map((each) => discountUnitPrice(each, item(each), percent(10))),
    ).toEqual([809, 989, 1169, 985])
    expect(discounts([item(899, 10)], percent(10))).toEqual([900])
  })

  test('50.00 off a 12.00 cart is 12.00, and leaves shipping to pay', () => {
    const shippingMethods = [{ id: 1, name: 'Post', price: 499, freeFrom: null }]
    expect(price([item(1200)], { coupon: fixed(5000), shippingMethods }).totals).toMatchObject({
      discount: 1200,
      total: 499,
    })
  })

  test('a fixed amount loses no cent: largest remainder, then the first line', () => {
    expect(discounts([item(1000), item(1000), item(1000)], fixed(1000))).toEqual([334, 333, 333])
    expect(discounts([item(100), item(200)], fixed(100))).toEqual([33, 67])
  })

  test('a fixed amount is capped at the lines of its category', () => {
    expect(discounts([item(1500, 1, 1), item(500, 1, 2)], fixed(800, 2))).toEqual([0, 500])
  })

  test('a fixed amount leaves the price on a product page alone', () => {
    expect(discountUnitPrice(899, item(899), fixed(500))).toBe(899)
  })
})

describe('free shipping', () => {
  const shippingMethods = [
    { id: 1, name: 'Express', price: 1499, freeFrom: null },
    { id: 2, name: 'Standard', price: 499, freeFrom: null },
  ]

  test('takes the tax on shipping with it, and leaves the usual method chosen', () => {
    const terms = { coupon: freeShipping, shippingMethods, taxRate: 190_000 }
    expect(price([item(1000)], terms)).toMatchObject({
      shippingMethod: { name: 'Standard', price: 0 },
      shippingWaived: 499,
      totals: { discount: 0, shipping: 0, tax: 190, total: 1190 },
    })
    expect(price([item(1190)], { ...terms, pricesIncludeTax: true }).totals).toMatchObject({
      tax: 190,
      total: 1190,
    })
  })

  test('is not earned by a chosen product that is not in the parcel', () => {
    const download = { ...item(500), productId: 7, requiresShipping: false }
    const coupon = { ...freeShipping, productIds: [7] }
    expect(price([download, item(1000)], { coupon, shippingMethods }).totals.shipping).toBe(499)
  })
})

describe('tax', () => {
  test('7 at 14.99 including 20% is 104.93, of which 17.49 is tax', () => {
    expect(
      price([item(1499, 7)], { taxRate: 200_000, pricesIncludeTax: true }).totals,
    ).toMatchObject({ total: 10493, tax: 1749 })
  })

  test('is rounded per line, with shipping as one more', () => {
    const shippingMethods = [{ id: 1, name: 'Post', price: 50, freeFrom: null }]
    expect(price([item(50), item(50)], { taxRate: 190_000, shippingMethods }).totals).toMatchObject(
      { tax: 30, total: 180 },
    )
  })
})

test('for any cart, lines add up to the totals and no amount is negative', () => {
  const amount = fc.oneof(fc.nat(2000), fc.nat(10 ** 9), fc.integer({ min: 0, max: 10 ** 10 }))
  const scope = fc.oneof(
    fc.record({ categoryId: fc.constantFrom(null, 1, 2), productIds: fc.constant([]) }),
    // Product 9 is in no cart, like one that was deleted.
    fc.record({
      categoryId: fc.constant(null),
      productIds: fc.subarray([1, 2, 9], { minLength: 1 }),
    }),
  )
  const offer = fc.oneof(
    fc.record({ kind: fc.constant('fixed'), value: amount }),
    fc.record({ kind: fc.constant('percentage'), value: fc.nat(1_000_000) }),
    fc.record({ kind: fc.constant('freeShipping'), value: fc.constant(0) }),
  )
  const items = fc.array(
    fc.record({
      unitPrice: amount,
      quantity: fc.integer({ min: 1, max: 9999 }),
      categoryIds: fc.subarray([1, 2]),
      productId: fc.constantFrom(1, 2, 3),
      requiresShipping: fc.boolean(),
    }),
    { maxLength: 10 },
  )
  const terms = fc.record({
    coupon: fc.option(fc.tuple(offer, scope).map(([a, b]) => ({ ...a, ...b }))),
    shippingMethods: fc.array(
      fc.record({
        id: fc.nat(3),
        name: fc.constant(''),
        price: amount,
        freeFrom: fc.option(amount),
      }),
      { maxLength: 3 },
    ),
    shippingMethodId: fc.option(fc.nat(3)),
    taxRate: fc.nat(1_000_000),
    pricesIncludeTax: fc.boolean(),
  })

  fc.assert(
    fc.property(items, terms, (items, terms) => {
      const { lines, totals, shippingTax, shippingWaived, shippingMethod } = price(items, terms)
      const addedTax = (tax) => (terms.pricesIncludeTax ? 0 : tax)

      expect(sum(lines.map((line) => line.unitPrice * line.quantity))).toBe(totals.subtotal)
      expect(sum(lines.map((line) => line.discount))).toBe(totals.discount)
      expect(sum(lines.map((line) => line.tax)) + shippingTax).toBe(totals.tax)
      expect(sum(lines.map((line) => line.total)) + totals.shipping + addedTax(shippingTax)).toBe(
        totals.total,
      )
      expect(totals.subtotal - totals.discount + totals.shipping + addedTax(totals.tax)).toBe(
        totals.total,
      )

      const amounts = [
        ...Object.values(totals),
        ...lines.flatMap((line) => [line.discount, line.tax, line.total]),
      ]
      expect(amounts.filter((each) => !Number.isSafeInteger(each) || each < 0)).toEqual([])

      if (!terms.coupon) return
      const { kind, value, categoryId, productIds } = terms.coupon
      const qualifies = (each) =>
        productIds.length > 0
          ? productIds.includes(each.productId)
          : categoryId === null || each.categoryIds.includes(categoryId)
      const qualifying = items.filter(qualifies)
      expect(lines.filter((line) => line.discount > 0 && !qualifies(line))).toEqual([])

      if (kind === 'fixed')
        expect(totals.discount).toBe(
          Math.min(value, sum(qualifying.map((each) => each.unitPrice * each.quantity))),
        )
      if (kind !== 'freeShipping') return void expect(shippingWaived).toBe(0)
      const plain = price(items, { ...terms, coupon: null })
      const isFree = qualifying.some((each) => each.requiresShipping)
      expect(lines).toEqual(plain.lines)
      expect(shippingMethod?.id).toBe(plain.shippingMethod?.id)
      expect([totals.shipping, shippingTax, shippingWaived]).toEqual(
        isFree ? [0, 0, plain.totals.shipping] : [plain.totals.shipping, plain.shippingTax, 0],
      )
    }),
    { seed: 4217, numRuns: 1000 },
  )
})
