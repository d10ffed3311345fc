// Coupons for free shipping and for chosen products, from the merchant's form to the refund.
import { expect, test } from 'vitest'
import {
  addCoupon,
  changeCoupon,
  getCouponEditor,
  getNewCouponForm,
  listCoupons,
} from '~/business/admin/coupons'
import { changeOrder } from '~/business/admin/orders'
import { changeCart, createCart } from '~/business/cart'
import { getProductPage } from '~/business/storefront'
import { createShop, DE, ok, refused } from '../support/shop'

async function openShop() {
  const shop = await createShop({ env: { RATE_LIMIT: 'off' } })
  const run = async (fn, input = {}) => fn(input, await shop.asSystem())
  const create = (code, terms) => run(addCoupon, { intent: 'create', code, active: true, ...terms })
  return { ...shop, run, create }
}

const readNotices = ({ notices }) => notices.map(({ message }) => String(message))

test('free shipping is shown before the address, bears no tax, and is not refunded', async () => {
  const shop = await openShop()
  expect(await refused(shop.create('SHIP', { kind: 'freeShipping', value: '5' }))).toMatchObject([
    { path: ['value'], message: 'Leave this empty for free shipping.' },
  ])
  await ok(shop.create('SHIP', { kind: 'freeShipping', value: '', minimumSpend: '10' }))
  const mug = await shop.addProduct('plain-mug', { price: 500 })
  const { token: cartToken } = await ok(createCart({}, await shop.asVisitor()))
  const add = { intent: 'add', cartToken, variantId: mug.id, quantity: 1 }
  const apply = { intent: 'applyCoupon', cartToken, code: 'ship' }
  await ok(shop.run(changeCart, add))
  expect(await refused(shop.run(changeCart, apply))).toMatchObject([
    { message: 'The coupon SHIP needs a subtotal of at least $10.00.' },
  ])
  await ok(shop.run(changeCart, add))
  expect(await ok(shop.run(changeCart, apply))).toMatchObject({ shipsFree: true, notices: [] })
  expect(await ok(shop.run(getProductPage, { slug: 'plain-mug', coupon: 'ship' }))).toMatchObject({
    coupon: { kind: 'freeShipping' },
    variants: [{ priceWithDiscount: 500 }],
  })

  const cart = await shop.fillCart([[mug, 2]], { code: 'ship', address: DE })
  const order = await ok(shop.place(cart))
  expect(order).toMatchObject({
    couponCode: 'SHIP',
    shippingWaived: 999,
    totals: { subtotal: 1000, discount: 0, shipping: 0, tax: 190, total: 1190 },
  })
  await ok(shop.run(changeOrder, { intent: 'refund', number: order.number, by: 'whole', key: 'k' }))
  expect(await shop.db.refund.findMany()).toMatchObject([{ amount: 1190 }])
})

test('a coupon that saves nothing says why, and is not used up', async () => {
  const shop = await openShop()
  const { id } = await ok(shop.create('SHIP', { kind: 'freeShipping', maxUses: 1 }))
  const lamp = await shop.addProduct('dear-lamp', { price: 9000 })
  const ebook = await shop.addProduct('ebook')
  await shop.write((db) =>
    db.variant.update({ where: { id: ebook.id }, data: { requiresShipping: false } }),
  )
  for (const [variant, notice] of [
    [lamp, 'Your shipping is already free, so the coupon SHIP will not be used.'],
    [ebook, 'The coupon SHIP gives free shipping, but nothing that it applies to is shipped.'],
  ]) {
    const cart = await shop.fillCart([[variant, 1]], { code: 'ship' })
    expect(readNotices(cart)).toEqual([notice])
    expect(await ok(shop.place(cart))).toMatchObject({ couponCode: null, shippingWaived: 0 })
  }
  expect(await shop.db.coupon.findUnique({ where: { id } })).toMatchObject({ uses: 0 })
})

test('a coupon for chosen products keeps to them, whatever is deleted or left out of a form', async () => {
  const shop = await openShop()
  const [fern, palm] = [await shop.addProduct('zz-fern'), await shop.addProduct('zz-palm')]
  const terms = { kind: 'percentage', value: '10' }
  const { id: categoryId } = await shop.db.category.findFirstOrThrow()
  for (const [scope, field] of [
    [{ appliesTo: 'products' }, 'productIds'],
    [{ appliesTo: 'category' }, 'categoryId'],
    [{ productIds: [999_999] }, 'productIds'],
    [{ productIds: [fern.productId], categoryId }, 'productIds'],
    [{ productIds: Array.from({ length: 201 }, (_, n) => n + 1) }, 'productIds'],
  ])
    expect(await refused(shop.create('FERN', { ...terms, ...scope }))).toMatchObject([
      { path: [field] },
    ])

  const ticked = String(fern.productId)
  expect(await ok(shop.run(getNewCouponForm, { q: 'zz', productIds: ticked }))).toMatchObject({
    products: { chosen: [{ name: 'zz-fern' }], found: [{ name: 'zz-palm' }], total: 2 },
  })
  const scope = { appliesTo: 'products', productIds: ticked, categoryId }
  const { id } = await ok(shop.create('FERN', { ...terms, ...scope }))
  const priceOf = async (slug) =>
    (await ok(shop.run(getProductPage, { slug, coupon: 'fern' }))).variants[0].priceWithDiscount
  expect([await priceOf('zz-fern'), await priceOf('zz-palm')]).toEqual([900, 1000])
  const both = [fern, palm].map((variant) => [variant, 2])
  const { lines } = await shop.fillCart(both, { code: 'fern' })
  expect(lines.map(({ discount }) => discount)).toEqual([200, 0])

  await shop.write((db) => db.product.delete({ where: { id: fern.productId } }))
  const edit = { intent: 'update', id, code: 'FERN', active: true, ...terms }
  await ok(shop.run(changeCoupon, { ...edit, version: 1, categoryId: '' }))
  await ok(shop.run(changeCoupon, { ...edit, version: 2, ...scope }))
  expect(await priceOf('zz-palm')).toBe(1000)
  expect(readNotices(await shop.fillCart([[palm, 1]], { code: 'fern' }))).toEqual([
    'The coupon FERN does not apply to anything in your cart.',
  ])
  expect((await ok(shop.run(listCoupons))).coupons[0]).toMatchObject({ products: [] })
  expect((await ok(shop.run(getCouponEditor, { id }))).products.deletedIds).toEqual([
    fern.productId,
  ])

  await ok(shop.run(changeCoupon, { ...edit, version: 3, appliesTo: 'all', productIds: ticked }))
  expect(await priceOf('zz-palm')).toBe(900)
})

test('coupons are found by a part of their code, and ticks outlast a search that has too many', async () => {
  const shop = await openShop()
  for (const code of ['A_1', 'AB1']) await ok(shop.create(code, { kind: 'fixed', value: '1' }))
  const find = async (q) => (await ok(shop.run(listCoupons, { q }))).coupons.map(({ code }) => code)
  expect([await find('a_'), await find(' b1'), await find('%')]).toEqual([['A_1'], ['AB1'], []])

  const productIds = Array.from({ length: 201 }, (_, n) => String(n + 1))
  const { products } = await ok(shop.run(getNewCouponForm, { productIds }))
  expect(products.chosen).toHaveLength(await shop.db.product.count())
})
