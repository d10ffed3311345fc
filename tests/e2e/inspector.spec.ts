import { signInAsOwner } from '../support/accounts'
import { expect, expectAccessible, test } from '../support/browser'
import { addToCart, applyCoupon, enterAddress, visit } from '../support/shopper'

async function lookUnderTheHood(page) {
  await page.getByRole('link', { name: 'Under the hood' }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Under the hood')
  return ['The page', 'The last form'].map((name) => page.getByRole('region', { name }))
}

const findRow = (report, step) =>
  report.getByRole('list', { name: 'Waterfall' }).getByRole('listitem').filter({ hasText: step })

async function expectToFitPhone(page) {
  await page.setViewportSize({ width: 360, height: 800 })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360)
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled })

    test('shows the page that was left and the last form', async ({ page }) => {
      await visit(page, '/')
      await page.getByRole('link', { name: 'Magical T-Shirt' }).first().click()
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('Magical T-Shirt')
      const [served, form] = await lookUnderTheHood(page)
      await expect(served.getByRole('figure', { name: 'getProductPage' })).toContainText(
        'in parallel',
      )
      await expect(findRow(served, 'getVariants')).toContainText(/\(ok\).* ms.*1 query/)
      await expect(findRow(served, 'getNamedCoupon')).toContainText('(failed) InputError')
      await expect(form).toContainText('You have sent no form yet')

      // This form redirects.
      await addToCart(page, 'magical-t-shirt')
      await lookUnderTheHood(page)
      await expect(served.getByRole('link')).toHaveText('getCartPage')
      await expect(form).toContainText('HTTP 303')
      await expect(findRow(form, 'addItem')).toContainText('(ok)')
      await expect(form.getByRole('figure')).toContainText('clearCart (skipped)')

      // With JavaScript, a fetcher sends this one.
      await visit(page, '/cart')
      await applyCoupon(page, 'NOPE')
      await expect(page.getByText('We do not know that code')).toBeVisible()
      await lookUnderTheHood(page)
      await expect(findRow(form, 'openCart')).toContainText('(undone)')
      await expect(findRow(form, 'attachCoupon')).toContainText('(failed) InputError')
      await expect(findRow(form, 'priceCart')).toContainText('(skipped)')
    })
  })
}

test('a refused order shows its branch, accessibly and on a phone', async ({ page }) => {
  await addToCart(page, 'atom-sticker')
  await visit(page, '/checkout')
  await enterAddress(page)
  await page.request.post('/checkout', {
    form: { intent: 'place', paymentMethod: 'test', expectedTotal: 1 },
  })
  const [, form] = await lookUnderTheHood(page)
  await expect(findRow(form, 'findEarlierOrder')).toContainText('(skipped)')
  await expect(findRow(form, 'confirmTotal')).toContainText('(failed) TotalChanged')
  await expectAccessible(page)
  await expectToFitPhone(page)

  await page
    .getByRole('region', { name: 'Recent requests' })
    .getByRole('link', { name: 'changeCart' })
    .click()
  await expect(
    findRow(page.getByRole('region', { name: 'An earlier request' }), 'addItem'),
  ).toBeVisible()
})

test('error pages, pages without a loader and the admin have the link too', async ({
  page,
  demo,
}) => {
  await visit(page, '/products/nothing')
  const [served] = await lookUnderTheHood(page)
  await expect(findRow(served, /getProduct\b/)).toContainText('(failed) NotFound')

  await page.goto('/inspect/runs?route=routes/without-a-loader')
  await expect(served.getByRole('link')).toHaveText('getLayout')

  await signInAsOwner(page, demo, '/admin/products')
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Products')
  await lookUnderTheHood(page)
  await expect(served).toContainText('/admin/products')
  await expect(findRow(served, 'isAskedByStaff')).toContainText('(ok)')
})

test('an entry point has its tree and its input', async ({ page }) => {
  await visit(page, '/inspect')
  await expectAccessible(page)
  await expectToFitPhone(page)
  await page.getByRole('link', { name: 'changeCart', exact: true }).click()
  const diagram = page.getByRole('figure', { name: 'changeCart' })
  await expect(diagram.getByText('dropLine')).toBeHidden()
  await diagram.getByText('removeItem').click()
  await expect(diagram.getByText('dropLine')).toBeVisible()
  await expect(page.getByText('integer, from 1, up to 9,999')).toHaveCount(2)
  await expectAccessible(page)
  await expectToFitPhone(page)
})
