import { PASSWORD, signInAsOwner } from '../support/accounts'
import { expect, expectAccessible, test } from '../support/browser'
import { startServer } from '../support/server'

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click()
const follow = (page, name) => page.getByRole('main').getByRole('link', { name }).click()

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  let server
  test.beforeAll(async () => (server = await startServer('serve')))
  test.afterAll(() => server.stop())

  test('the checklist leads a new owner through the set-up', async ({ page }) => {
    await expect.poll(() => server.printed.stdout).toContain('/setup')
    await page.goto(server.printed.stdout.match(/\S+\/setup\S+/)[0])
    await page.getByLabel('Name').fill('Test Owner')
    await page.getByLabel('Email').fill('owner@example.com')
    await page.getByLabel('Password').fill(PASSWORD)
    await press(page, 'Create the owner')
    await expect(page.getByText('0 of 6 done')).toBeVisible()

    await follow(page, 'Start')
    await page.getByLabel('Shop name').fill('Tea House')
    await press(page, 'Save')

    await follow(page, 'Next: Choose your currency')
    await page.getByRole('combobox', { name: 'Currency' }).selectOption('JPY')
    await page.getByLabel('Time zone').selectOption('Asia/Tokyo')
    await press(page, 'Save')

    await follow(page, 'Next: Set up shipping')
    await follow(page, 'Add a zone')
    await page.getByLabel('Zone name').fill('Home')
    await page.getByLabel('Japan').check()
    await page.getByLabel('Price').fill('4.99')
    await press(page, 'Create zone')
    await expect(page.getByLabel('Price')).toHaveAccessibleDescription(/must be a whole number/)
    await expect(page.getByLabel('Japan')).toBeChecked()
    await page.getByLabel('Price').fill('1500')
    await press(page, 'Create zone')
    await expect(page.getByText('¥1,500')).toBeVisible()

    await follow(page, 'Next: Set up tax')
    await press(page, 'I charge no tax')

    await follow(page, 'Next: Choose how you get paid')
    await page.getByLabel('Payment instructions').fill('Pay into account 123.')
    await press(page, 'Save')
    await expect(page.getByRole('link', { name: 'Next: Add your products' })).toBeVisible()

    await page.goto(`${server.url}/admin/pages`)
    await follow(page, 'Write the Returns page')
    await page.getByLabel('Text').fill('Send it back.\n\nWe pay.')
    await press(page, 'Save page')
    await page.goto(server.url)
    await page.getByRole('contentinfo').getByRole('link', { name: 'Returns' }).click()
    await expect(page.getByText('We pay.', { exact: true })).toBeVisible()
  })
})

test('zones, methods and tax rates are added, changed and deleted', async ({ page, demo }) => {
  await signInAsOwner(page, demo, '/admin/shipping')
  await expectAccessible(page)
  await follow(page, 'Add a zone')
  await page.getByLabel('Zone name').fill('Islands')
  await page.getByLabel('Price').fill('7')
  await press(page, 'Create zone')
  await expect(page.getByText('Tick either some countries')).toBeVisible()
  await expect(page.getByLabel('Germany')).toBeDisabled()
  await page.getByLabel('Find a country').fill('aland i')
  await expect(page.getByLabel('France')).toBeHidden()
  await page.getByLabel('Åland Islands').check()
  await page.getByLabel('Find a country').fill('fiji')
  await page.getByLabel('Fiji').check()
  await expectAccessible(page)
  await press(page, 'Create zone')
  await expect(page.getByText('Åland Islands, Fiji')).toBeVisible()

  await follow(page, 'Edit Islands')
  const adding = page.getByRole('region', { name: 'Add a shipping method' })
  await adding.getByLabel('Method name').fill('Boat')
  await adding.getByLabel('Price').fill('3')
  await press(adding, 'Add method')
  const boat = page.getByRole('region', { name: 'Method Boat' })
  await boat.getByLabel('Price').fill('3,5')
  await press(boat, 'Save method')
  await expect(boat.getByLabel('Price')).toHaveValue('3.50')
  await page.getByLabel('Find a country').fill('fiji')
  await expectAccessible(page)
  await boat.getByText('Delete method').click()
  await press(boat, 'Yes, delete')
  await expect(boat).toBeHidden()
  await page.getByText('Delete zone').click()
  await press(page, 'Yes, delete')
  await expect(page.getByText('Deleted the zone and its methods.')).toBeVisible()

  await page.goto('/admin/tax')
  await page.getByLabel('Country').selectOption('Fiji')
  await page.getByLabel('Rate (%)').fill('12,5')
  await press(page, 'Add rate')
  await expect(page.getByRole('row', { name: 'Fiji' })).toContainText('12.5%')
  await expectAccessible(page)
  await follow(page, 'Fiji')
  await page.getByText('Delete rate').click()
  await expectAccessible(page)
  await press(page, 'Yes, delete')
  await expect(page.getByRole('table')).not.toContainText('Fiji')
})

test('the settings and the page editor are accessible', async ({ page, demo }) => {
  await signInAsOwner(page, demo)
  for (const path of [
    'settings',
    'settings/currency',
    'settings/payment',
    'pages',
    'pages/new',
    'pages/1',
  ]) {
    expect((await page.goto(`/admin/${path}`)).status()).toBe(200)
    await expectAccessible(page)
  }
})
