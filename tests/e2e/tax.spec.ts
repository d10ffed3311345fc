// The two worked set-ups of docs/merchant/tax.md.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PASSWORD } from '../support/accounts'
import { test as base, expect, expectAccessible } from '../support/browser'
import { runCommand, startServer } from '../support/server'
import { addToCart, findButton, findSum, visit } from '../support/shopper'

const CATALOGUE = `Type,SKU,Name,Regular price,Tax status,Tax class
simple,L,Lamp,60,taxable,
simple,B,Book,20,taxable,reduced-rate
"simple, virtual",G,Gift card,25,none,
`
const NEW_YORK = `Country code,State code,Postcode / ZIP,City,Rate %,Tax name,Priority,Compound,Shipping,Tax class
US,NY,,,4,State,1,0,1,
US,NY,100*;101*;102*,,4.875,City and transit,2,0,1,
`

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads fixtures from this pattern.
  server: async ({}, use) => {
    const server = await startServer('serve')
    await use(server)
    await server.stop()
  },
  baseURL: ({ server }, use) => use(server.url),
})

const press = (scope, name) => findButton(scope, name).click()

async function post(page, path, form) {
  const headers = { origin: new URL(page.url()).origin }
  await expect(await page.request.post(path, { form, headers })).toBeOK()
}

/** With the catalogue, payment by hand, and shipping for 8.00 to those countries. */
async function openShop(page, server, currency, countries) {
  const file = join(server.env.DATA_DIR, 'products.csv')
  writeFileSync(file, CATALOGUE)
  expect(await runCommand(['import', file, '--currency', currency], server.env)).toMatchObject({
    code: 0,
  })
  await visit(page, server.printed.stdout.match(/\S+\/setup\S+/)[0])
  await page.getByLabel('Name').fill('Test Owner')
  await page.getByLabel('Email').fill('owner@example.com')
  await page.getByLabel('Password').fill(PASSWORD)
  await press(page, 'Create the owner')
  await expect(page.getByText('of 6 done')).toBeVisible()
  await post(page, '/admin/shipping/new', {
    ...{ intent: 'createZone', name: 'Home', 'method[name]': 'Parcel', 'method[price]': '8' },
    ...Object.fromEntries(countries.map((code, index) => [`countries[${index}]`, code])),
  })
}

async function sendTo(page, place) {
  const address = Object.entries({ name: 'Test Shopper', line1: '1 Example Street', ...place })
  await post(page, '/checkout', {
    ...{ intent: 'setAddress', email: 'shopper@example.com' },
    ...Object.fromEntries(address.map(([part, value]) => [`address[${part}]`, value])),
  })
  await visit(page, '/checkout')
}

async function expectSums(page, sums) {
  for (const [label, amount] of Object.entries(sums))
    await expect(findSum(page, label).filter({ visible: true })).toHaveText(amount)
}

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  test('a shop in New York', async ({ page, server }) => {
    await openShop(page, server, 'USD', ['US'])
    await visit(page, '/admin/tax')
    await page.getByRole('link', { name: 'Import or export' }).click()
    const file = { name: 'rates.csv', mimeType: 'text/csv', buffer: Buffer.from(NEW_YORK) }
    await page.getByLabel('CSV file').setInputFiles(file)
    await press(page, 'Import rates')
    await expect(page.getByText('2 rates added.')).toBeVisible()
    await page.getByRole('link', { name: 'See your rates' }).click()
    await expect(page.getByText('reduced-rate: 1 variant.')).toBeVisible()

    await addToCart(page, 'lamp')
    await addToCart(page, 'gift-card')
    await sendTo(page, { country: 'US', region: 'NJ', city: 'Newark', postalCode: '07102' })
    await expectSums(page, { Total: '$93.00' })
    await sendTo(page, { country: 'US', region: 'New York', city: 'New York', postalCode: '10001' })
    await expectSums(page, { 'Tax (8.875%)': '$6.04', Total: '$99.04' })
    await page.getByRole('button', { name: 'Place order' }).click()
    await expect(page).toHaveURL(/\/orders\//)
    await expectSums(page, { 'Tax (8.875%)': '$6.04', Total: '$99.04' })
  })
})

test('a shop in France with two VAT rates', async ({ page, server }) => {
  await openShop(page, server, 'EUR', ['FR', 'CH'])
  await visit(page, '/admin/settings/currency')
  await page.getByLabel('Prices include tax').check()
  await press(page, 'Save')
  await expect(page.getByText('Saved the currency')).toBeVisible()

  for (const [rate, taxClass] of [
    ['20', ''],
    ['5.5', 'reduced-rate'],
  ]) {
    await visit(page, '/admin/tax')
    await page.getByLabel('Country').selectOption('France')
    await page.getByLabel('Rate (%)').fill(rate)
    await page.getByLabel('Tax class').fill(taxClass)
    await press(page, 'Add rate')
    await expect(page.getByRole('table')).toContainText(`${rate}%`)
  }
  await page.getByRole('link', { name: 'stay the same abroad' }).click()
  await page.getByLabel('Take my home tax off').check()
  await page.getByLabel('Home country').selectOption('France')
  await press(page, 'Save')
  await expect(page.getByText('its standard rate is 20%')).toBeVisible()
  await expectAccessible(page)

  await addToCart(page, 'lamp')
  await addToCart(page, 'book')
  await sendTo(page, { country: 'CH', city: 'Genève', postalCode: '1201' })
  await expectSums(page, { Subtotal: '€68.96', Total: '€76.96' })
  await sendTo(page, { country: 'FR', city: 'Paris', postalCode: '75001' })
  const sums = { Total: '€88.00', 'Included tax (20%)': '€11.00', 'Included tax (5.5%)': '€1.14' }
  await expectSums(page, sums)
  await page.getByRole('button', { name: 'Place order' }).click()
  await expect(page).toHaveURL(/\/orders\//)
  await expectSums(page, sums)

  await visit(page, '/admin/orders/1001/invoice')
  await expectSums(page, {
    'Taxable at 5.5%': '€20.86',
    'Tax at 5.5%': '€1.14',
    'Tax at 20%': '€11.00',
  })
})
