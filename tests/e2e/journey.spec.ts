// From an empty shop to a refund, using only what its people have: the terminal, pages and mail.
import { PASSWORD } from '../support/accounts'
import { test as base, expect, watchForErrors } from '../support/browser'
import { startServer } from '../support/server'
import { addToCart, enterAddress, findButton, findSum, visit } from '../support/shopper'
import { startSmtpServer } from '../support/smtp'

const OWNER = 'owner@example.com'
const CUSTOMER = 'customer@example.com'
const INSTRUCTIONS = 'Pay into account 123, quoting your order number.'
const CATALOGUE = `Handle,Title,Option1 Name,Option1 Value,Variant Price,Variant Inventory Tracker,Variant Inventory Qty
green-tea,Green Tea,Size,100 g,6.50,shopify,20
green-tea,,,250 g,14.00,shopify,10
teapot,Teapot,Title,Default Title,32.00,shopify,4
`

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads fixtures from this pattern.
  smtp: async ({}, use) => {
    const smtp = await startSmtpServer()
    await use(smtp)
    await smtp.stop()
  },
  server: async ({ smtp }, use) => {
    const server = await startServer('serve', smtp.env)
    await use(server)
    await server.stop()
  },
  baseURL: ({ server }, use) => use(server.url),
  /** A second browser, which shares no cookie with the merchant's. */
  customer: async ({ browser, baseURL }, use) => {
    const page = await browser.newPage({ baseURL })
    const problems = watchForErrors(page)
    await use(page)
    await page.close()
    expect(problems).toEqual([])
  },
})

const press = (page, name) => findButton(page, name).click()
const follow = (page, name) => page.getByRole('main').getByRole('link', { name }).click()
const expectText = (page, text) => expect(page.getByRole('main')).toContainText(text)

/** The mail's text must hold these, in this order. Spacing and the colon of a row do not count. */
function expectInMail(mail, parts) {
  const flatten = (text) => text.replace(/[:\s]+/g, ' ')
  expect(flatten(mail.text)).toContain(flatten(parts.join(' ')))
}

// Two teas at 14.00, a teapot at 32.00 and 5.00 shipping, with 19% tax on top of each.
const SUMMARY = [
  '2 × Green Tea (250 g) €28.00',
  '1 × Teapot €32.00',
  'Shipping (Parcel) €5.00',
  'Tax (19%) €12.35',
  'Total €77.35',
]

test('an empty shop is set up and stocked, sells, ships and refunds', async ({
  page: merchant,
  customer,
  server,
  smtp,
}) => {
  test.slow()

  await test.step('the printed link makes the owner, once', async () => {
    await expect.poll(() => server.printed.stdout).toContain('/setup')
    const [link] = server.printed.stdout.match(/\S+\/setup\S+/)
    await visit(merchant, link)
    await merchant.getByLabel('Name').fill('Test Owner')
    await merchant.getByLabel('Email').fill(OWNER)
    await merchant.getByLabel('Password').fill(PASSWORD)
    await press(merchant, 'Create the owner')
    await expectText(merchant, '0 of 6 done')
    expect((await customer.request.get(link)).status()).toBe(404)
  })

  await test.step('the checklist leads through the settings', async () => {
    await follow(merchant, 'Start')
    await merchant.getByLabel('Shop name').fill('Tea House')
    await expect(merchant.getByLabel('Email for order notices')).toHaveValue(OWNER)
    await press(merchant, 'Save')

    await follow(merchant, 'Next: Choose your currency')
    await merchant.getByRole('combobox', { name: 'Currency' }).selectOption('EUR')
    await press(merchant, 'Save')

    await follow(merchant, 'Next: Set up shipping')
    await follow(merchant, 'Add a zone')
    await merchant.getByLabel('Zone name').fill('Home')
    await merchant.getByLabel('Germany').check()
    await merchant.getByLabel('Method name').fill('Parcel')
    await merchant.getByLabel('Price').fill('5')
    await press(merchant, 'Create zone')

    await follow(merchant, 'Next: Set up tax')
    await merchant.getByLabel('Country').selectOption('Germany')
    await merchant.getByLabel('Rate (%)').fill('19')
    await press(merchant, 'Add rate')

    await follow(merchant, 'Next: Choose how you get paid')
    await merchant.getByLabel('Payment instructions').fill(INSTRUCTIONS)
    await press(merchant, 'Save')
  })

  await test.step('the catalogue is imported', async () => {
    await follow(merchant, 'Next: Add your products')
    await follow(merchant, 'Import a catalogue')
    const file = { name: 'products.csv', mimeType: 'text/csv', buffer: Buffer.from(CATALOGUE) }
    await merchant.getByLabel('CSV file').setInputFiles(file)
    await press(merchant, 'Preview import')
    await press(merchant, 'Import products')
    await expectText(merchant, 'Import finished')
  })

  await test.step('a customer signs up and confirms their address', async () => {
    await visit(customer, '/')
    await customer.getByRole('link', { name: 'Account', exact: true }).click()
    await follow(customer, 'Create an account')
    await customer.getByLabel('Name').fill('Test Shopper')
    await customer.getByLabel('Email').fill(CUSTOMER)
    await customer.getByLabel('Password').fill(PASSWORD)
    await press(customer, 'Create account')

    const mail = await smtp.waitForMail(CUSTOMER, /^Confirm your email address for Tea House$/)
    await visit(customer, mail.links[0])
    await customer.getByLabel('Your password').fill(PASSWORD)
    await press(customer, 'Confirm email')
    await expectText(customer, 'Your email is confirmed.')
  })

  await test.step('they buy, and are told how to pay', async () => {
    await addToCart(customer, 'green-tea', { variant: '250 g', quantity: 2 })
    await addToCart(customer, 'teapot')
    await follow(customer, 'Check out')
    await enterAddress(customer, { email: CUSTOMER, country: 'DE' })
    await expect(findSum(customer, 'Total')).toHaveText('€77.35')
    await customer.getByRole('button', { name: 'Place order' }).click()
    await expectText(customer, 'Thank you for your order')
    await expectText(customer, INSTRUCTIONS)

    const mail = await smtp.waitForMail(CUSTOMER, /^Your order 1001 from Tea House$/)
    expectInMail(mail, ['Please pay €77.35 by'])
    expectInMail(mail, ['Give order 1001 as the reference.', INSTRUCTIONS])
    expectInMail(mail, SUMMARY)
    expect(mail.links).toEqual([customer.url()])
  })

  await test.step('the merchant follows the notice, takes the payment and ships', async () => {
    const notice = await smtp.waitForMail(OWNER, /^New order 1001 for \D*[\d.,]+/)
    expectInMail(notice, SUMMARY)
    await visit(merchant, notice.links[0])
    await press(merchant, 'Mark as paid')
    await merchant.getByLabel('Tracking number').fill('TRACK-123')
    await press(merchant, 'Mark as shipped')

    const mail = await smtp.waitForMail(CUSTOMER, /^Your order 1001 has shipped$/)
    expectInMail(mail, ['Tracking number: TRACK-123', 'Green Tea (250 g) × 2', 'Teapot × 1'])
  })

  await test.step('the teapot is refunded, with its tax', async () => {
    await merchant.getByText('Some items').click()
    await merchant.getByLabel('Teapot').fill('1')
    await press(merchant, 'Refund items')
    await expect(merchant.getByRole('list', { name: 'Timeline' })).toContainText('Refunded €38.08')

    const mail = await smtp.waitForMail(CUSTOMER, /^A refund for your order 1001$/)
    expectInMail(mail, ['Tea House has refunded €38.08.', 'Teapot', '× 1'])
    await visit(customer, mail.links[0])
    await expectText(customer, 'TRACK-123')
    await expectText(customer, '€38.08')

    await follow(merchant, /^Invoice$/)
    await expect(merchant.getByRole('article')).toContainText('After refunds€39.27')
  })

  await test.step('the order is in their account, and no mail came twice', async () => {
    await customer.getByRole('link', { name: 'Account', exact: true }).click()
    await expect(customer.getByRole('link', { name: /^Order 1001/ })).toBeVisible()
    expect(smtp.mails.flatMap((mail) => mail.recipients).sort()).toEqual([
      ...Array(5).fill(CUSTOMER),
      ...Array(2).fill(OWNER),
    ])
  })
})
