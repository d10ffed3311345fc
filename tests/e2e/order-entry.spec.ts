import { readFileSync } from 'node:fs'
import { signInAsOwner } from '../support/accounts'
import { expect, expectAccessible, test } from '../support/browser'
import { readPdf } from '../support/invoices'

const press = (page, name) => page.getByRole('button', { name }).click()

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled })
    // axe is a script itself.
    const check = javaScriptEnabled ? expectAccessible : async () => {}

    test('staff enter a paid order, and its buyer downloads the invoice', async ({
      page,
      demo,
    }) => {
      const main = page.getByRole('main')
      await signInAsOwner(page, demo, '/admin/orders')
      await page.getByRole('link', { name: 'New order' }).click()
      for (const [q, name, quantity] of [
        ['magical medium', 'Magical T-Shirt (Medium)', '2'],
        ['atom sticker', 'Atom Sticker', '1'],
      ]) {
        await page.getByLabel('Find a product').fill(q)
        await press(page, 'Search')
        await page.getByLabel(`Quantity of ${name} to add`).fill(quantity)
        await press(page, `Add ${name}`)
        await expect(page.getByRole('button', { name: `Remove ${name}` })).toBeVisible()
      }
      await page.getByLabel('Coupon code').fill('10off')
      await press(page, 'Apply')
      await expect(main).toContainText('10OFF applied')

      const address = page.getByRole('group', { name: 'Address', exact: true })
      await page.getByLabel('Email').fill('caller@example.com')
      await address.getByLabel('Country').selectOption('DE')
      if (!javaScriptEnabled) await press(address, 'Use this country')
      await address.getByLabel('Postal code').fill('10115')
      await address.getByLabel('Full name').fill('Ελένη Жукова')
      await address.getByLabel('Street address').fill('Weg 1')
      await address.getByLabel('Town or city').fill('Berlin')
      await press(page, 'Continue to shipping')
      await page.getByLabel('Already paid').check()
      await check(page)
      await press(page, 'Place order · $37.56')
      await expect(main).toContainText('Its link goes to caller@example.com.')
      await expect(main).toContainText('Placed for the customer')

      await page.getByRole('link', { name: 'The order as they see it' }).click()
      const downloading = page.waitForEvent('download')
      await page.getByRole('link', { name: /^Invoice INV-\d+ \(PDF\)/ }).click()
      const [text] = await readPdf(readFileSync(await (await downloading).path()))
      expect(text).toContain('Ελένη Жукова')
      expect(text).toContain('Total (USD) $37.56')

      await page.goto('/cart')
      await expect(main).toContainText('Your cart is empty')
      await page.goto('/admin/invoices')
      await expect(page.getByRole('row').nth(1)).toContainText('Ελένη Жукова')
      await check(page)
    })
  })
}
