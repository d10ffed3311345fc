// What a shopper does in the browser, with or without JavaScript.
import { expect } from '@playwright/test'

export const findButton = (page, name) => page.getByRole('button', { name, exact: true })

/** The amount in a row of the summary, such as `Total`. */
export const findSum = (page, label) => page.locator(`dt:text-is("${label}") + dd`)

export const findCartLine = (page, name) =>
  page
    .getByRole('list', { name: 'Items in your cart' })
    .getByRole('listitem')
    .filter({ hasText: name })

/** Opens a page and, where scripts run, waits until React has taken it over. */
export async function visit(page, path) {
  const response = await page.goto(path)
  if (await page.evaluate(() => matchMedia('(scripting: enabled)').matches)) {
    await page.waitForFunction(() => {
      const key = Object.keys(document).find((key) => key.startsWith('__reactContainer'))
      return key && !document[key].stateNode.current.memoizedState.isDehydrated
    })
    // Effects run a moment after that, and some replace what stood in for them without JavaScript.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)))
  }
  return response
}

/** Ends on the cart page. */
export async function addToCart(page, slug, { variant = '', quantity = 1 } = {}) {
  await visit(page, `/products/${slug}`)
  if (variant) await page.getByRole('radio', { name: variant }).check()
  await page.getByLabel('Quantity').fill(String(quantity))
  await findButton(page, 'Add to cart').click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Your cart')
}

export async function applyCoupon(page, code) {
  await page.getByLabel('Coupon code').fill(code)
  await findButton(page, 'Apply').click()
}

export const findAddress = (page, name = 'Address') =>
  page.getByRole('group', { name, exact: true })

/** In the United States, or in a country whose postcodes have five digits. */
export async function fillAddress(fields, { name = 'Test Shopper', country = 'US' } = {}) {
  await fields.getByLabel('Country').selectOption(country)
  await fields.getByLabel('Full name').fill(name)
  await fields.getByLabel('Street address').fill('1 Example Street')
  await fields.getByLabel('Town or city').fill('Springfield')
  await fields.getByLabel(/ZIP code|Postal code/).fill(country === 'US' ? '62701' : '10115')
  if (country === 'US') await fields.getByLabel('State').selectOption('IL')
}

export async function enterAddress(
  page,
  { email = 'shopper@example.com', name = 'Test Shopper', country = 'US' } = {},
) {
  await page.getByLabel('Email').fill(email)
  await fillAddress(findAddress(page), { name, country })
  await page.getByRole('button', { name: /Continue to shipping|Save address/ }).click()
  await expect(page.getByRole('button', { name: 'Place order' })).toBeVisible()
}

/** Ends on the order's page. */
export async function placeOrder(page, payment = 'Test payment') {
  await page.getByRole('radio', { name: payment }).check()
  await page.getByRole('button', { name: 'Place order' }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Thank you for your order')
}
