import { TOTP } from 'otpauth'
import {
  addUser,
  PASSWORD,
  readMailedLink,
  readOwnerLogin,
  signInAs,
  signInAsOwner,
} from '../support/accounts'
import { fillStickerCart, place } from '../support/api-shopper'
import { expect, expectAccessible, test } from '../support/browser'
import { connectPrisma } from '../support/prisma'
import { runCommand, startServer } from '../support/server'
import { findButton, visit } from '../support/shopper'

async function submit(scope, button, fields = {}) {
  for (const [label, value] of Object.entries(fields))
    await scope.getByLabel(label, { exact: true }).fill(value)
  await findButton(scope, button).click()
}

const expectText = (page, text) => expect(page.getByRole('main').getByText(text)).toBeVisible()

test('the merchant finds a guest, exports their data and erases it', async ({ page, demo }) => {
  const email = 'to-be-erased@example.com'
  const { number } = (await place(demo, await fillStickerCart(demo, { email }))).data
  await signInAsOwner(page, demo)
  await visit(page, `/admin/orders/${number}`)
  await page.getByRole('link', { name: 'Find the customer' }).click()
  await expectText(page, 'Total spent is')
  await expectAccessible(page)
  await page.getByRole('link', { name: 'Wilhelmina Quartz' }).click()
  await expectText(page, `Order ${number} is paid and still to be shipped.`)
  const file = await page.request.get(await page.getByText('Download as text').getAttribute('href'))
  expect(await file.text()).toContain('Line 1: 742 Feldspar Lane')

  await page.request.post(`/admin/orders/${number}`, { form: { intent: 'ship' } })
  await visit(page, page.url())
  await page.getByText('Erase customer').click()
  await expectText(page, 'What stays')
  await expectAccessible(page)
  await submit(page, 'Yes, erase for good')
  await expectText(page, 'Erased the customer’s details from 1 order. Invoices are kept.')
  await visit(page, `/admin/orders/${number}`)
  await expect(page.getByText(/Wilhelmina|to-be-erased/)).toHaveCount(0)
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  test('the owner changes their email, requires a second factor, and is rescued', async ({
    page,
  }) => {
    const shop = await startServer('serve')
    const db = connectPrisma(shop)
    try {
      const { user } = await addUser({ database: { transact: (work) => work(db) } }, 'owner')
      const email = 'moved@example.com'
      await signInAs(page, shop, user, '/account/settings')
      const card = page.locator('form', { has: page.getByLabel('New email') })
      await submit(card, 'Change email', { 'New email': email, Password: PASSWORD })
      await page.goto(await readMailedLink(db, 'emailChange', email))
      await submit(page, 'Confirm email')
      await expectText(page, `You sign in as ${email}.`)

      await page.getByRole('link', { name: 'Manage your second factor' }).click()
      await submit(page, 'Set up a second factor', { 'Your password': PASSWORD })
      const key = await page.getByText(/^(\w{4} ){7}\w{4}$/).textContent()
      await submit(page, 'Turn it on', {
        Code: new TOTP({ secret: key.replaceAll(' ', '') }).generate(),
      })
      const recoveryCode = await page.getByRole('listitem').first().textContent()
      await page.goto(`${shop.url}/admin/staff`)
      await submit(page, 'Require it of all staff')
      await expectText(page, 'A second factor is now required.')

      await page.context().clearCookies()
      await page.goto(`${shop.url}/admin/customers`)
      await submit(page, 'Sign in', { Email: email, Password: PASSWORD })
      await submit(page, 'Sign in', { Code: recoveryCode })
      await expect(page).toHaveURL(`${shop.url}/admin/customers`)

      const { stdout } = await runCommand(['reset-password', '--clear-second-factor'], shop.env)
      await signInAs(page, shop, readOwnerLogin({ printed: { stdout } }), '/admin/orders')
      await expectText(page, 'This shop requires a second factor.')
    } finally {
      await db.$disconnect()
      await shop.stop()
    }
  })
})
