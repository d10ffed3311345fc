import sharp from 'sharp'
import { signInAsOwner } from '../support/accounts'
import { expect, expectAccessible, test as base } from '../support/browser'
import { startServer } from '../support/server'
import { findButton, visit } from '../support/shopper'

// These change how every page looks, so they share no shop with other tests.
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads fixtures from this pattern.
  own: async ({}, use) => {
    const server = await startServer('demo', { RATE_LIMIT: 'off' })
    await use(server)
    await server.stop()
  },
  baseURL: ({ own }, use) => use(own.url),
})

async function chooseLogo(page) {
  const picture = sharp({ create: { width: 300, height: 100, channels: 3, background: '#222' } })
  const file = { name: 'logo.png', mimeType: 'image/png', buffer: await picture.png().toBuffer() }
  await page.getByLabel('Logo', { exact: true }).setInputFiles(file)
}

const findMenuLink = (page, number) =>
  page.getByRole('group', { name: `Menu link ${number}` }).getByLabel('Link')

test('the preview follows the form, and the shop then wears it', async ({ page, own }) => {
  await signInAsOwner(page, own)
  await visit(page, '/admin/appearance')
  const preview = page.getByRole('region', { name: 'Preview' })
  await chooseLogo(page)
  await page.getByLabel('Brand colour').fill('#ffdd00')
  await page.getByLabel('Type').selectOption('elegant')
  await page.getByLabel('Announcement text').fill('Open on Sundays')
  await findMenuLink(page, 1).fill('/crat')
  await expect(preview).toContainText('no published page at /crat')
  await findMenuLink(page, 1).fill('/cart')
  await expect(preview.getByText('Open on Sundays')).toHaveCSS(
    'background-color',
    'rgb(255, 221, 0)',
  )
  await expectAccessible(page)
  await findButton(page, 'Save').click()
  await expect(page.getByText('Saved the appearance.')).toBeVisible()

  const fetched = []
  page.on('request', (request) => fetched.push(request.url()))
  await visit(page, '/')
  await expect(page.getByRole('banner').locator('img')).toHaveAttribute('src', /^\/images\//)
  await page.evaluate(() => document.fonts.ready)
  const fonts = fetched.flatMap((url) => url.match(/([\w-]+)-latin-wght.*\.woff2$/)?.[1] ?? [])
  expect(fonts.toSorted()).toEqual(['playfair-display', 'source-sans-3'])
  expect(fetched.filter((url) => /editor|rich-text-field/.test(url))).toEqual([])

  const menu = page.getByRole('navigation', { name: 'Menu' })
  const opener = findButton(menu, 'Categories')
  await opener.press('Enter')
  await expect(menu.getByRole('link', { name: /Prints/ }).first()).toBeVisible()
  await expectAccessible(page)
  await page.keyboard.press('Tab')
  await page.keyboard.press('Escape')
  await expect(opener).toBeFocused()
  await expect(opener).toHaveAttribute('aria-expanded', 'false')
  await opener.click()
  await menu
    .getByRole('link', { name: /Prints/ })
    .first()
    .press('Enter')
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Prints')
  await expect(opener).toHaveAttribute('aria-expanded', 'false')
})

test.describe('on a phone without JavaScript', () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 390, height: 800 } })

  test('a preview and a refusal keep the form, and the menu reaches a category', async ({
    page,
    own,
  }) => {
    await signInAsOwner(page, own, '/admin/appearance')
    await chooseLogo(page)
    await page.getByLabel('Headline').fill('Good things')
    await findMenuLink(page, 1).fill('/cart')
    await findButton(page, 'Preview').click()
    await expect(page.getByRole('region', { name: 'Preview' })).toContainText('Good things')

    await findMenuLink(page, 2).fill('example.com')
    await findButton(page, 'Save').click()
    await expect(findMenuLink(page, 2)).toHaveAccessibleDescription(/starts with https/)
    await findMenuLink(page, 2).fill('https://example.com')
    await findButton(page, 'Save').click()

    await page.goto('/')
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Good things')
    await expect(page.getByRole('banner').locator('img')).toHaveAttribute('src', /^\/images\//)
    const links = page.getByRole('navigation', { name: 'Menu' }).getByRole('link')
    await expect(links).toHaveText(['Categories', 'Cart', 'example.com'])
    await links.first().click()
    await page
      .getByRole('main')
      .getByRole('link', { name: /Prints/ })
      .first()
      .click()
    await expect(page.getByRole('heading', { level: 1 })).toContainText('Prints')
  })
})
