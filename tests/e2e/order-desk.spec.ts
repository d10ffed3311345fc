import { readFileSync } from 'node:fs'
import { signInAsOwner } from '../support/accounts'
import { expect, expectAccessible, test } from '../support/browser'
import { fillAddress, findAddress, visit } from '../support/shopper'

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click()

/** Three stickers to Germany, not yet paid: 5.97 and 9.99 shipping, with 19% tax, is 18.99. */
async function placeOrder(request, email) {
  const post = async (path, data = {}) => (await (await request.post(path, { data })).json()).data
  const { data: product } = await (await request.get('/api/products/atom-sticker')).json()
  const cart = `/api/carts/${(await post('/api/carts')).token}`
  await post(cart, { intent: 'add', variantId: product.variants[0].id, quantity: 3 })
  const address = { name: 'Test Shopper', line1: 'Weg 1', city: 'Berlin', country: 'DE' }
  await post(cart, { intent: 'setAddress', email, address })
  return post(cart, { intent: 'place', paymentMethod: 'manual', expectedTotal: 1899 })
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled })
    // axe is a script itself.
    const check = javaScriptEnabled ? expectAccessible : async () => {}

    test('an order is found, paid, shipped, refunded, invoiced and exported', async ({
      page,
      request,
      demo,
    }) => {
      const email = `desk-${javaScriptEnabled}@example.com`
      const { number } = await placeOrder(request, email)
      await placeOrder(request, 'someone-else@example.com')
      await signInAsOwner(page, demo, '/admin/orders')
      await page.getByRole('search', { name: 'Orders' }).getByLabel('Search').fill(email)
      await press(page, 'Filter')
      await expect(page.getByRole('row')).toHaveCount(2)
      await check(page)

      const downloading = page.waitForEvent('download')
      await page.getByRole('link', { name: 'Export these as CSV' }).click()
      const rows = readFileSync(await (await downloading).path(), 'utf8')
        .trim()
        .split('\n')
      expect(rows.slice(1)).toEqual([
        expect.stringMatching(`^${number},awaiting_payment,.*,18.99,`),
      ])

      await page.getByRole('link', { name: `#${number}` }).click()
      await expect(page.getByRole('button', { name: 'Mark as paid' })).toBeVisible()
      await expect(page.getByLabel('Tracking number')).toBeHidden()
      await press(page, 'Mark as paid')
      await page.getByLabel('Tracking number').fill('TRACK-1')
      await press(page, 'Mark as shipped')
      const timeline = page.getByRole('list', { name: 'Timeline' })
      await expect(timeline).toContainText('TRACK-1')
      await expect(page.getByText('Cancel order')).toBeHidden()

      await page.getByText('Some items').click()
      await page.getByLabel('Atom Sticker').fill('4')
      await press(page, 'Refund items')
      await expect(page.getByLabel('Atom Sticker')).toHaveAccessibleDescription(/At most 3/)
      await check(page)
      await page.getByLabel('Atom Sticker').fill('1')
      await press(page, 'Refund items')
      await expect(timeline).toContainText('Refunded $2.37')
      await page.getByText('An amount').click()
      await page.getByLabel('Amount (USD)').fill('1,50')
      await press(page, 'Refund amount')
      await expect(timeline).toContainText('Refunded $1.50')

      await page.getByRole('link', { name: 'Invoice', exact: true }).click()
      await expect(page.getByRole('article')).toContainText('Tax at 19%$3.03')
      await expect(page.getByRole('article')).toContainText('After refunds$15.12')
      await check(page)
      await page.emulateMedia({ media: 'print' })
      await expect(page.getByRole('link')).toHaveCount(0)
      await page.emulateMedia({ media: 'screen' })

      await page.goto('/admin')
      await expect(page.getByRole('img', { name: 'Net sales by day' })).toBeVisible()
      await page.getByText('Figures by day').click()
      await expect(page.getByRole('row')).toHaveCount(32)
      await check(page)
    })
  })
}

test('cancelling a paid order leaves an alert until it is dismissed', async ({
  page,
  request,
  demo,
}) => {
  const { number } = await placeOrder(request, 'cancelled@example.com')
  await signInAsOwner(page, demo, `/admin/orders/${number}`)
  await press(page, 'Mark as paid')
  await expect(page.getByLabel('Tracking number')).toBeVisible()
  await page.getByText('Cancel order').click()
  await press(page, 'Yes, cancel the order')
  await expect(page.getByRole('alert')).toContainText('Pay $18.99 back')
  await expectAccessible(page)

  await page.goto('/admin/orders?status=attention')
  await page.getByRole('link', { name: `#${number}` }).click()
  await press(page, 'Dismiss')
  await expect(page.getByRole('list', { name: 'Timeline' })).toContainText('Alert dismissed')
  await expect(page.getByRole('alert')).toBeHidden()
})

for (const javaScriptEnabled of [true, false]) {
  test.describe(`the desk with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled })
    const check = javaScriptEnabled ? expectAccessible : async () => {}

    test('an order ships in parts, is corrected, and is worked on with others', async ({
      page,
      request,
      demo,
    }) => {
      const email = `parts-${javaScriptEnabled}@example.com`
      const [first, second] = [await placeOrder(request, email), await placeOrder(request, email)]
      const list = `/admin/orders?q=${email}`
      const expectSaid = (words) =>
        expect(page.getByRole('status').filter({ hasText: words })).toBeVisible()
      async function tickBoth() {
        await visit(page, list)
        for (const { number } of [first, second]) await page.getByLabel(`Order ${number}`).check()
      }

      await signInAsOwner(page, demo, `/admin/orders/${first.number}`)
      await press(page, 'Mark as paid')
      await expectSaid('Marked $18.99 as paid.')
      await page.getByLabel('Atom Sticker 3 to ship').fill('1')
      await page.getByLabel('Carrier').fill('DHL')
      await page.getByLabel('Tracking number').fill('JD01')
      await press(page, 'Mark as shipped')
      await expectSaid('Shipped 1 item with DHL. 2 items to go.')
      await expect(page.getByLabel('Atom Sticker 2 to ship')).toHaveValue('2')
      await page.getByLabel('New note').fill('Moves house on Friday')
      await press(page, 'Add note')
      await expectSaid('Added the note.')
      await check(page)

      await visit(page, `/admin/orders/${first.number}/correct`)
      await page.getByLabel('Country').selectOption('US')
      if (!javaScriptEnabled) await press(page, 'Use this country')
      await fillAddress(findAddress(page))
      await press(page, 'Save address')
      await expect(page.getByRole('alert')).toContainText('the tax would be $0.00 instead of $3.03')
      await check(page)
      await press(page, 'Save and keep the amounts')
      await expectSaid('No amount was changed.')

      await visit(page, `/orders/${first.token}`)
      await expect(page.getByRole('link', { name: 'Track your parcel' })).toHaveAttribute(
        'href',
        /dhl\.com.*JD01$/,
      )
      await expect(page.getByRole('main')).toContainText('Springfield')
      await expect(page.getByRole('main')).not.toContainText('Moves house')

      await tickBoth()
      await press(page, 'Print packing slips')
      await expect(page.getByRole('article')).toHaveCount(2)
      await expect(page.getByRole('article').first()).not.toContainText('$')
      await check(page)
      await tickBoth()
      await press(page, 'Mark shipped')
      await expectSaid(`#${first.number} Shipped 2 items.`)
      await expect(page.getByRole('alert')).toContainText(`${second.number} has not been paid`)
      await check(page)
      await tickBoth()
      await press(page, 'Cancel orders…')
      await press(page, 'Yes, cancel 1 order')
      await expectSaid(`#${second.number} Cancelled the order.`)
    })
  })
}
