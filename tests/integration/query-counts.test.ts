// A page's cost is pinned, and may not grow with the lines or products that it shows.
import { expect, test } from 'vitest'
import { getDashboard } from '~/business/admin/dashboard'
import { getOrderDetails, listOrders } from '~/business/admin/orders'
import { getBestSellers, getSalesReport, getTaxReport } from '~/business/admin/reports'
import { changeCart } from '~/business/cart'
import { listProducts } from '~/business/catalog'
import { getOrderPage } from '~/business/orders'
import {
  getCartPage,
  getCheckoutPage,
  getHomePage,
  getLayout,
  getProductPage,
} from '~/business/storefront'
import { onPostgres } from '../support/database'
import { createShop, ok } from '../support/shop'

/** Each is the queries of a whole request: first just after a change, then once more. */
const PINNED = {
  home: [13, 3],
  listing: [11, 4],
  search: [12, 4],
  product: [11, 4],
  cart: [18, 7],
  checkout: [14, 5],
  order: [11, 5],
  addToCart: [16, 7],
  dashboard: [21, 13],
  salesReport: [9, 3],
  // SQLite first finds where each range's part ends.
  bestSellers: onPostgres ? [11, 5] : [13, 7],
  taxReport: [10, 4],
  adminOrders: [10, 4],
  adminOrder: [17, 11],
}

test.each([1, 20])('with %i products, lines, variants and orders', async (size) => {
  let queries = 0
  const shop = await createShop({ onQuery: () => queries++ })
  const { id: categoryId } = await shop.db.category.findFirstOrThrow()
  const variants = []
  for (let n = 0; n < size; n++) variants.push(await shop.addProduct(`zz-${n}`, { categoryId }))
  const [{ id: variantId, productId }] = variants
  await shop.write((db) =>
    db.variant.createMany({
      data: variants.slice(1).map(() => ({ productId, optionValues: [], price: 1 })),
    }),
  )
  const fill = (chosen) =>
    shop.fillCart(
      chosen.map((variant) => [variant, 1]),
      { code: '10OFF' },
    )
  const order = await ok(shop.place(await fill(variants)))
  for (const variant of variants.slice(1)) await ok(shop.place(await fill([variant])))
  const { token: cartToken } = await fill(variants)

  const asShopper = () => shop.asVisitor({ cartToken })
  const requests = {
    home: [getHomePage, {}],
    listing: [listProducts, { page: size === 1 ? 2 : 1 }],
    search: [listProducts, { q: 'zz' }],
    product: [getProductPage, { slug: 'zz-0' }],
    cart: [getCartPage, {}],
    checkout: [getCheckoutPage, {}],
    order: [getOrderPage, { token: order.token }],
    addToCart: [changeCart, { intent: 'add', variantId }],
    dashboard: [getDashboard, {}, shop.asSystem],
    salesReport: [getSalesReport, { preset: 'thisYear' }, shop.asSystem],
    bestSellers: [getBestSellers, {}, shop.asSystem],
    taxReport: [getTaxReport, {}, shop.asSystem],
    adminOrders: [listOrders, {}, shop.asSystem],
    adminOrder: [getOrderDetails, { number: order.number }, shop.asSystem],
  }

  // The search index is built once, when the shop starts.
  await ok(listProducts({}, await asShopper()))

  const counted = {}
  for (const [name, [run, input, getContext = asShopper]] of Object.entries(requests)) {
    await shop.write((db) => db.shop.updateMany({ data: { description: name } }))
    counted[name] = []
    while (counted[name].length < 2) {
      queries = 0
      const context = await getContext()
      await ok(getLayout({}, context))
      await ok(run(input, context))
      counted[name].push(queries)
    }
  }
  expect(counted).toEqual(PINNED)
})
