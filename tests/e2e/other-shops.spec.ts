// The storefront with data unlike the demo's, on a server of its own.
import { test as base, expect, expectAccessible } from '../support/browser'
import { startServer } from '../support/server'
import {
  addToCart,
  applyCoupon,
  enterAddress,
  findButton,
  findCartLine,
  findSum,
  placeOrder,
  visit,
} from '../support/shopper'
import { runSql } from '../support/sql'

const test = base.extend({
  demo: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads fixtures from this pattern.
    async ({}, use) => {
      const server = await startServer('demo')
      await use(server)
      await server.stop()
    },
    { scope: 'worker' },
  ],
})
test.beforeEach(({ demo }) =>
  runSql(demo, `UPDATE "Shop" SET "currency" = 'USD', "locale" = 'en-US'`),
)

// Far from the server's own, to bring out any mismatch in hydration.
test.use({ locale: 'ar-EG', timezoneId: 'Pacific/Kiritimati' })

const readJsonLd = async (page) =>
  JSON.parse(await page.locator('script[type="application/ld+json"]').textContent())

test('yen have no minor unit, and an order keeps its currency', async ({ page, demo }) => {
  await runSql(demo, `UPDATE "Shop" SET "currency" = 'JPY'`)
  await visit(page, '/products/glass-prism')
  await expect(page.getByText('¥1,500', { exact: true })).toBeVisible()
  expect((await readJsonLd(page)).offers).toMatchObject([{ price: '1500', priceCurrency: 'JPY' }])
  await addToCart(page, 'glass-prism')
  await visit(page, '/checkout')
  await enterAddress(page)
  await placeOrder(page)

  // Not every browser knows Icelandic, so this can be formatted differently there.
  await runSql(demo, `UPDATE "Shop" SET "currency" = 'EUR', "locale" = 'is-IS'`)
  await visit(page, page.url())
  await expect(findSum(page, 'Total')).toHaveText(/^(?=.*¥)\D*1[.,]999\D*$/)
})

test('a product with 69 variants, no picture and markup in its name', async ({ page, demo }) => {
  const name = '</script><script>alert(1)</script> & Co'
  const id = `(SELECT "id" FROM "Product" WHERE "slug" = '靴')`
  const variants = Array.from({ length: 69 }, (_, index) => {
    const options = JSON.stringify([
      ['Red', 'Green', 'Blue'][index % 3],
      `${20 + Math.floor(index / 3)}`,
    ])
    return `(${id}, ${index}, '${options}', ${1000 + index}, ${index})`
  })
  await runSql(
    demo,
    `UPDATE "Product" SET "slug" = '靴', "name" = '${name}', "images" = '[]', "optionNames" = '["Color","Size"]' WHERE "slug" = 'helix-socks';
     DELETE FROM "Variant" WHERE "productId" = ${id};
     INSERT INTO "Variant" ("productId", "position", "optionValues", "price", "stock") VALUES ${variants}`,
  )
  await visit(page, '/products/靴')
  await expect(page).toHaveTitle(`${name} · Molecule Shop`)
  const product = await readJsonLd(page)
  expect(product).toMatchObject({
    '@type': 'Product',
    name,
    url: `${demo.url}/products/%E9%9D%B4`,
  })
  expect(product.offers).toHaveLength(69)
  expect(product.offers[0]).toMatchObject({
    price: '10.00',
    availability: 'https://schema.org/OutOfStock',
  })
  await expect(page.getByRole('radio', { name: 'Red Sold out' })).toBeVisible()
  await expectAccessible(page)

  await runSql(demo, `DELETE FROM "Variant" WHERE "productId" = ${id} AND "position" = 67`)
  await runSql(
    demo,
    `UPDATE "Product" SET "seoTitle" = 'Shoes', "seoDescription" = 'To wear' WHERE "id" = ${id}`,
  )
  await visit(page, '/products/靴')
  await expect(page).toHaveTitle('Shoes')
  await expect(page.locator('meta[name=description]')).toHaveAttribute('content', 'To wear')
  await page.getByRole('radio', { name: '42 Unavailable' }).check()
  await expect(findButton(page, 'Unavailable')).toBeDisabled()
  await page.getByRole('radio', { name: 'Blue' }).check()
  await expect(page.getByText('$10.68', { exact: true })).toBeVisible()
  await findButton(page, 'Add to cart').click()
  await expect(findCartLine(page, name)).toContainText('Blue / 42')
})

test('a cart says what sold out or went off sale, and its order shows each status', async ({
  page,
  demo,
}) => {
  await addToCart(page, 'benzene-cap')
  await addToCart(page, 'limited-print', { quantity: 3 })
  await visit(page, '/checkout')
  await enterAddress(page)
  await runSql(
    demo,
    `UPDATE "Variant" SET "stock" = 2 WHERE "sku" = 'PRINT-LTD';
     UPDATE "Product" SET "status" = 'draft' WHERE "slug" = 'benzene-cap'`,
  )
  await page.getByRole('button', { name: 'Place order' }).click()
  await expect(page.getByRole('alert')).toHaveText('We have only 2 of Limited Print left.')
  await page.getByRole('link', { name: 'Edit cart' }).click()
  await expect(findCartLine(page, 'Limited Print')).toContainText('Only 2 left')
  await expect(page.getByText('Benzene Cap is no longer for sale')).toBeVisible()
  await findButton(page, 'One fewer').click()
  await expect(findSum(page, 'Total')).toHaveText('$80.00')
  await page.getByRole('link', { name: 'Check out' }).click()
  await placeOrder(page)

  const token = page.url().split('/').at(-1)
  await runSql(
    demo,
    `INSERT INTO "Shipment" ("orderId", "lines", "trackingNumber", "createdAt")
     SELECT "id", '[]', '1Z999', "paidAt" FROM "Order" WHERE "token" = '${token}'`,
  )
  for (const [changes, text] of [
    [`"status" = 'cancelled'`, 'This order was cancelled'],
    [`"status" = 'shipped', "shippedAt" = "paidAt"`, 'Tracking number: 1Z999'],
    [`"status" = 'refunded', "refunded" = "total"`, 'We have refunded $80.00'],
  ]) {
    await runSql(demo, `UPDATE "Order" SET ${changes} WHERE "token" = '${token}'`)
    await visit(page, page.url())
    await expect(page.getByText(text)).toBeVisible()
    await expect(page.getByText('expect to ship')).toHaveCount(0)
  }
  await expectAccessible(page)
})

test('too many coupon guesses are refused beside the field', async ({ page, request }) => {
  await addToCart(page, 'atom-sticker')
  for (let guess = 0; guess < 21; guess++) {
    await request.post('/cart', { form: { intent: 'applyCoupon', code: `GUESS${guess}` } })
  }
  await applyCoupon(page, '10OFF')
  await expect(page.getByLabel('Coupon code')).toHaveAccessibleDescription(/Too many codes/)
})

test('a fault shows the request’s id and nothing of its cause', async ({ context, demo }) => {
  await runSql(demo, 'ALTER TABLE "Variant" RENAME TO "Mislaid"')
  // Not the `page` fixture, which fails on the 500 that the browser logs.
  const page = await context.newPage()
  const response = await visit(page, '/products/atom-sticker')
  await runSql(demo, 'ALTER TABLE "Mislaid" RENAME TO "Variant"')

  expect(response.status()).toBe(500)
  await expect(page.getByText(`request ${response.headers()['x-request-id']}`)).toBeVisible()
  expect(await response.text()).not.toMatch(/prisma|does not exist/i)
  await expectAccessible(page)
  await page.getByRole('link', { name: 'Try again' }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Atom Sticker')
})
