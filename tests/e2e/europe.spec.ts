import { signInAsOwner } from '../support/accounts'
import { fillStickerCart, place } from '../support/api-shopper'
import { test as base, expect, expectAccessible } from '../support/browser'
import { startServer } from '../support/server'
import { findButton, visit } from '../support/shopper'

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads fixtures from this pattern.
  server: async ({}, use) => {
    const server = await startServer('demo')
    await use(server)
    await server.stop()
  },
  baseURL: ({ server }, use) => use(server.url),
})

const field = (page, name) => page.locator(`main [name="${name}"]`)

/** Leaves the browser a guest. It gives a function that takes it back into the admin. */
async function chooseLocale(page, server, locale) {
  await signInAsOwner(page, server, '/admin/settings/currency')
  await field(page, 'locale').selectOption(locale)
  await findButton(page, 'Save').click()
  await expect(page.getByRole('link', { name: 'Withdrawals' })).toBeVisible()
  const login = await page.context().cookies()
  await page.context().clearCookies()
  return async (path) => {
    await page.context().addCookies(login)
    await page.goto(path)
  }
}

test('a German guest orders and withdraws, and the merchant refunds', async ({ page, server }) => {
  const openAdmin = await chooseLocale(page, server, 'de-DE')
  await visit(page, '/products?q=cap')
  await expect(page.getByRole('main')).toContainText(/30 Tage.*24,00/)

  const cart = await fillStickerCart(server, { email: 'kunde@example.com' })
  const { data: order } = await place(server, cart)
  await visit(page, '/products/atom-sticker')
  await page.locator('main form button.grow').click()
  await expect(page).toHaveURL(/\/cart/)
  const form = { intent: 'setAddress', email: 'kunde@example.com' }
  for (const [part, value] of Object.entries(cart.address)) form[`address[${part}]`] = value
  await page.request.post('/checkout', { form, headers: { origin: server.url } })
  await visit(page, '/checkout')
  await expect(findButton(page, 'Zahlungspflichtig bestellen')).toBeVisible()
  await expect(page.locator('main a[href^="/pages/"]')).toHaveText(['Terms', 'Returns'])
  await expectAccessible(page)

  await page.getByRole('link', { name: 'Vertrag widerrufen' }).click()
  await field(page, 'name').fill('Test Kunde')
  await field(page, 'contract').fill(String(order.number))
  await field(page, 'email').fill('kunde@example.com')
  await field(page, 'email').press('Enter')
  await findButton(page, 'Widerruf bestätigen').click()
  await expect(page.locator('main time')).toBeVisible()
  await expectAccessible(page)

  await openAdmin('/admin')
  await page.getByRole('link', { name: '1 withdrawal is waiting for you' }).click()
  await page.getByRole('link', { name: `Withdrawal 1 from order ${order.number}` }).click()
  const refund = page.getByRole('form', { name: 'Refund everything' })
  await refund.getByText('Everything').click()
  await expectAccessible(page)
  await refund.getByRole('button').click()
  await expect(page.getByText(/Refunded .* Withdrawal 1 is done\./)).toBeVisible()
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  test('a French guest corrects a withdrawal, then confirms it', async ({ page, server }) => {
    const openAdmin = await chooseLocale(page, server, 'fr-FR')
    await page.goto('/cart')
    await page.getByRole('link', { name: 'Renoncer au contrat ici' }).click()
    await field(page, 'name').fill('Test Cliente')
    await field(page, 'items').fill('La lampe\nLe livre')
    await field(page, 'email').fill('cliente@example.com')
    await field(page, 'email').press('Enter')
    await expect(field(page, 'contract')).toHaveAttribute('aria-invalid', 'true')
    await field(page, 'contract').fill('celle de mardi')
    await field(page, 'contract').press('Enter')

    await page.locator('button[value="editWithdrawal"]').click()
    await expect(field(page, 'items')).toHaveValue('La lampe\nLe livre')
    await field(page, 'contract').fill('celle de lundi')
    await field(page, 'contract').press('Enter')
    await findButton(page, 'Confirmer la rétractation').click()
    await expect(page.locator('main time')).toBeVisible()

    await openAdmin('/admin/withdrawals/1')
    await expect(page.getByText('No order found')).toBeVisible()
    await expect(page.getByText('celle de lundi')).toBeVisible()
    await findButton(page, 'Mark as done').click()
    await page.getByText('Delete request').click()
    await findButton(page, 'Yes, delete').click()
    await expect(page.getByText('Deleted withdrawal 1.')).toBeVisible()
  })
})
