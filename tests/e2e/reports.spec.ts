import { readFileSync } from 'node:fs'
import { signInAsOwner } from '../support/accounts'
import { expect, expectAccessible, test } from '../support/browser'
import * as shopper from '../support/shopper'

const { findButton, findSum } = shopper

/** Ticks two products, each from a search of its own. What was typed before must outlast every search. */
async function createCoupon(page, demo, code) {
  await signInAsOwner(page, demo, '/admin/coupons/new')
  await page.getByLabel('Code', { exact: true }).fill(code)
  await page.getByLabel('Kind').selectOption('Free shipping')
  await page.getByRole('radio', { name: 'Chosen products' }).check()
  for (const name of ['Atom Sticker', 'Magical T-Shirt']) {
    await page.getByLabel('Find products').fill(name)
    await page.getByLabel('Find products').press('Enter')
    await page.getByRole('checkbox', { name }).check()
  }

  // Nearly every product has a word that starts with this letter.
  await page.getByLabel('Find products').fill('s')
  await page.getByLabel('Find products').press('Enter')
  await expect(page.getByText('page 1 of 2')).toBeVisible()
  const last = await page.getByRole('checkbox').last().inputValue()
  await findButton(page, 'Next results').click()
  await expect(page.getByText('page 2 of 2')).toBeVisible()
  await expect(page.locator(`#products [value="${last}"][type=checkbox]`)).toHaveCount(0)
  await expect(findButton(page, 'Next results')).toHaveCount(0)
  await findButton(page, 'Previous results').click()
  await expect(page.getByText('page 1 of 2')).toBeVisible()
}

async function saveCoupon(page, code) {
  await findButton(page, 'Create coupon').click()
  await expect(page.getByText(`Created the coupon ${code}.`)).toBeVisible()
  await expect(page.getByRole('row', { name: code })).toContainText(
    'Free shipping with Atom Sticker and 1 more',
  )
}

test('a coupon frees the shipping, and its order shows in accessible reports', async ({
  page,
  demo,
}) => {
  await createCoupon(page, demo, 'POSTFREE')
  await expectAccessible(page)
  await saveCoupon(page, 'POSTFREE')

  await shopper.addToCart(page, 'atom-sticker')
  await shopper.applyCoupon(page, 'postfree')
  await expect(findSum(page, 'Shipping (POSTFREE)')).toContainText('Free')
  await shopper.visit(page, '/checkout')
  await shopper.enterAddress(page, { country: 'DE' })
  await shopper.placeOrder(page)
  await expect(findSum(page, 'Coupon POSTFREE saved you')).toHaveText('$9.99')

  await shopper.visit(page, '/admin/reports')
  for (const [tab, row] of [
    ['Sales', 'Invoiced'],
    ['Best sellers', 'Atom Sticker'],
    ['Tax', 'Germany, 19%'],
  ]) {
    await page.getByRole('navigation', { name: 'Reports' }).getByText(tab).click()
    await expect(page.getByRole('rowheader', { name: row })).toBeVisible()
    await expectAccessible(page)
  }
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  test('products are chosen for a coupon, and days for a report', async ({ page, demo }) => {
    await createCoupon(page, demo, 'NOSCRIPT')
    await saveCoupon(page, 'NOSCRIPT')

    await page.getByRole('link', { name: 'Reports' }).click()
    await page.getByLabel('First day').fill('2024-02-01')
    await page.getByLabel('Last day').fill('2024-01-31')
    await findButton(page, 'Show').click()
    await expect(page.getByText('The last day cannot be before the first.')).toBeVisible()
    await page.getByLabel('Last day').fill('2024-02-29')
    await findButton(page, 'Show').click()
    await expect(page.getByText('Feb 2024, beside Jan 2024.')).toBeVisible()

    const download = page.waitForEvent('download')
    await page.getByRole('link', { name: 'Download CSV' }).click()
    expect(readFileSync(await (await download).path(), 'utf8')).toContain(
      '2024-02-29,2024-02-29,0.00',
    )
  })
})
