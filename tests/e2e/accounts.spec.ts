import {
  addUser,
  PASSWORD,
  readMailedLink,
  readOwnerLogin,
  signInAs,
  signInAsOwner,
} from '../support/accounts'
import { test as base, expect, expectAccessible } from '../support/browser'
import { connectPrisma } from '../support/prisma'
import { runCommand, startServer } from '../support/server'
import { addToCart, findButton, placeOrder, visit } from '../support/shopper'

const NEW_PASSWORD = 'another long password'

const test = base.extend({
  /** The demo's database, for reading its mail and adding users. */
  database: async ({ demo }, use) => {
    const client = connectPrisma(demo)
    await use({ reader: client, transact: (work) => work(client) })
    await client.$disconnect()
  },
  /** Checks the heading of a page, and then the page with axe, which needs JavaScript. */
  expectPage: ({ page, javaScriptEnabled }, use) =>
    use(async (name) => {
      await expect(page.getByRole('heading', { name, exact: true })).toBeVisible()
      if (javaScriptEnabled) await expectAccessible(page)
    }),
})

async function submit(scope, button, fields = {}) {
  for (const [label, value] of Object.entries(fields))
    await scope.getByLabel(label, { exact: true }).fill(value)
  await findButton(scope, button).click()
}

const expectText = (page, text) => expect(page.getByRole('main').getByText(text)).toBeVisible()
const follow = (page, name) => page.getByRole('link', { name, exact: true }).click()

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled })

    test('a shopper signs up, verifies, saves an address and orders with a gift', async ({
      page,
      database,
      expectPage,
    }) => {
      const email = `shopper-${javaScriptEnabled}@example.com`
      await addToCart(page, 'brass-telescope')
      await follow(page, 'Account')
      await follow(page, 'Create an account')
      await page.getByLabel('Add a free gift').check()
      await submit(page, 'Create account', { Name: 'Zoë 李', Email: email, Password: 'short' })
      await expect(page.getByLabel('Password')).toHaveAccessibleDescription(/Use at least 8/)
      await expectPage('Create an account')
      await submit(page, 'Create account', { Password: PASSWORD })
      await expectPage('Sign in')
      await submit(page, 'Sign in', { Email: email, Password: PASSWORD })
      await submit(page, 'Get a new link')
      await expectText(page, 'There is a new link for you.')
      await expectPage('No orders yet')

      await visit(page, await readMailedLink(database.reader, 'verification', email))
      await submit(page, 'Confirm email')
      await expectText(page, 'Your email is confirmed.')

      await follow(page, 'Addresses')
      await page.getByLabel('Country').selectOption('US')
      await page.getByLabel('State').selectOption('IL')
      await submit(page, 'Save address', {
        'ZIP code': '62701',
        'Full name': 'Zoë 李',
        'Street address': '1 Example Street',
        'Town or city': 'Springfield',
      })
      const saved = page.getByRole('region', { name: /Example Street/ })
      await saved.getByText('Edit').click()
      await submit(saved, 'Save changes', { 'Town or city': '' })
      await expectText(page, 'Enter the town or city.')
      await submit(saved, 'Save changes', { 'Town or city': 'Shelbyville' })
      await expectText(page, 'The address is changed.')
      await expectPage('Add an address')

      await visit(page, '/cart')
      await expectText(page, /A free .* comes with this order/)
      await expectPage('You may also like')
      await follow(page, 'Check out')
      await expectPage('Checkout')
      await submit(page, 'Ship here')
      await placeOrder(page)
      await expectText(page, 'Free gift')
      await expectText(page, 'Shelbyville')

      await follow(page, 'Account')
      await expect(page.getByRole('link', { name: /^Order \d+/ })).toHaveCount(1)
      await expectPage('Your account')
      await follow(page, 'Addresses')
      await submit(page, 'Remove')
      await expectText(page, 'No saved addresses')
    })

    test('a member resets and changes their password, and deletes the account', async ({
      page,
      demo,
      database,
      expectPage,
    }) => {
      const { user } = await addUser({ database })
      await signInAs(page, demo, user, '/account/settings')
      await submit(page, 'Save details', { Name: 'A New Name' })
      await expectText(page, 'Your details are saved.')
      await expectPage('Devices')
      await submit(page, 'Sign out other devices')
      await expectText(page, 'on this device only')
      await addToCart(page, 'atom-sticker')
      await follow(page, 'Account')
      await submit(page, 'Sign out')
      await expect(page.getByRole('link', { name: 'Cart, 0 items' })).toBeVisible()
      expect((await page.context().cookies()).map(({ name }) => name).sort()).toEqual([
        'browser',
        'inspector',
      ])

      await addToCart(page, 'atom-sticker')
      await follow(page, 'Account')
      await follow(page, 'Forgot your password?')
      await expectPage('Forgot your password?')
      await submit(page, 'Send the link', { Email: user.email })
      await expectText(page, 'If that is the confirmed email')
      const link = await readMailedLink(database.reader, 'passwordReset', user.email)
      await visit(page, link)
      await expectPage('Choose a new password')
      await submit(page, 'Save and sign in', { 'New password': NEW_PASSWORD })
      await expect(page.getByRole('link', { name: 'Cart, 2 items' })).toBeVisible()
      await visit(page, link)
      await expectText(page, 'This link has been used or has expired.')

      await visit(page, '/account/settings')
      await submit(page, 'Change password', {
        'Current password': NEW_PASSWORD,
        'New password': PASSWORD,
      })
      await expectText(page, 'Your password is changed')
      await page.getByText('Delete account', { exact: true }).click()
      await submit(page, 'Yes, delete', { 'Your password': PASSWORD })
      await expectText(page, 'Your account has been deleted.')
      expect(await database.reader.user.count({ where: { id: user.id } })).toBe(0)
    })

    test('the holder of an email claims it from someone who signed up with it', async ({
      page,
      request,
      database,
      expectPage,
    }) => {
      const { email } = (await addUser({ database }, 'customer', { verifiedAt: null })).user
      await request.post('/account/sign-up', {
        form: { name: 'Holder', email, newPassword: NEW_PASSWORD },
      })
      await visit(page, await readMailedLink(database.reader, 'verification', email))
      await submit(page, 'Confirm email', { 'Your password': NEW_PASSWORD })
      await expectText(page, 'That password is not right')
      await expectPage('Confirm your email')
      await submit(page, 'Start afresh', { Name: 'Holder', 'New password': NEW_PASSWORD })
      await expectText(page, 'Your email is confirmed.')
    })

    test('a new shop gets its owner, who invites and removes staff', async ({
      page,
      expectPage,
    }) => {
      const shop = await startServer('serve')
      try {
        await visit(page, shop.printed.stdout.match(/\S+\/setup\S+/)[0])
        await expectPage('Set up your shop')
        await submit(page, 'Create the owner', {
          Name: 'Test Owner',
          Email: 'me@example.com',
          Password: PASSWORD,
        })
        await follow(page, 'Staff')
        await submit(page, 'Invite', { Email: 'colleague@example.com' })
        const invitation = await page.getByText('/account/join').textContent()
        await expectPage('Invite someone')
        await visit(page, invitation)
        await expectPage('Join the staff')
        await submit(page, 'Accept the invitation', { Name: 'Test Colleague', Password: PASSWORD })
        await page.waitForURL('**/admin')

        const { stdout } = await runCommand(['reset-password'], shop.env)
        await signInAs(page, shop, readOwnerLogin({ printed: { stdout } }), '/admin/staff')
        await page.getByText('Remove', { exact: true }).click()
        await expectPage('People')
        await submit(page, 'Yes, remove')
        await expectText(page, 'Removed Test Colleague from the staff.')
        await expect(page.getByText('Test Colleague', { exact: true })).toHaveCount(0)
      } finally {
        await shop.stop()
      }
    })
  })
}

test('the demo’s printed login opens the admin, and `next` cannot lead off the shop', async ({
  page,
  demo,
}) => {
  await signInAsOwner(page, demo, '//elsewhere.invalid')
  await expect(page).toHaveURL('/admin')
})

test('no reply tells whether an email has an account', async ({ request, database }) => {
  const { user } = await addUser({ database })
  const fields = { name: 'Name', password: 'wrong', newPassword: NEW_PASSWORD }
  // The demo gives a visitor the inspector's cookie with their first form.
  await request.post('/account/sign-out', { form: { intent: 'signOut' } })
  async function post(path, email) {
    const reply = await request.post(path, { form: { ...fields, email }, maxRedirects: 0 })
    const { location, 'set-cookie': cookie } = reply.headers()
    const [alert] = (await reply.text()).match(/That password[^.]*/) ?? []
    return { status: reply.status(), location, cookie, alert }
  }
  for (const [path, status] of [
    ['sign-in', 422],
    ['forgot-password', 303],
    ['sign-up', 303],
  ]) {
    const known = await post(`/account/${path}`, user.email)
    expect(known).toMatchObject({ status, cookie: undefined })
    expect(await post(`/account/${path}`, 'nobody@example.com')).toEqual(known)
  }
})
