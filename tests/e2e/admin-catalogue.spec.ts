import sharp from 'sharp'
import { signInAsOwner } from '../support/accounts'
import { expect, expectAccessible, test } from '../support/browser'

const field = (scope, name) => scope.getByLabel(name, { exact: true })
const follow = (page, name) => page.getByRole('link', { name, exact: true }).click()

/** Presses a button, and waits for the page that answers it. */
async function send(page, name) {
  const button = page.getByRole('button', { name, exact: true })
  await Promise.all([
    page.waitForResponse((reply) => reply.request().method() === 'POST'),
    button.click(),
  ])
  await expect(page.locator('[aria-disabled=true]')).toHaveCount(0)
  await page.waitForLoadState()
}

async function createProduct(page, demo, name) {
  await signInAsOwner(page, demo, '/admin/products/new')
  await field(page, 'Name').fill(name)
  // The editor arrives after the page, and takes the plain field's place.
  if (await page.evaluate(() => matchMedia('(scripting: enabled)').matches))
    await expect(page.locator('[contenteditable]')).toBeVisible()
  await field(page, 'Description').fill('Holds tea.\n\nAnd coffee.')
  await field(page, 'Price (USD)').fill('1,800')
  await field(page, 'Stock').fill('10')
  await send(page, 'Create product')
  await expect(field(page, 'Price (USD)')).toHaveAccessibleDescription(/could mean 1800 or 1.8/)
  await field(page, 'Price (USD)').fill('18')
  await send(page, 'Create product')
  await expect(page.getByText(`Created the product ${name}.`)).toBeVisible()
  return page.url().split('?')[0]
}

async function deleteProduct(page, address) {
  await page.goto(address)
  await page.getByText('Delete product').click()
  await send(page, 'Yes, delete')
  await expect(page.getByText(/^Deleted the product/)).toBeVisible()
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled })

    test('a product gets variants and a picture, goes on sale, and is deleted', async ({
      page,
      demo,
    }) => {
      const address = await createProduct(page, demo, 'Teapot')

      await follow(page, 'Price and stock')
      await field(page, 'New option').fill('Size')
      await field(page, 'First value').fill('Small')
      await send(page, 'Save options')
      const added = page.getByRole('form', { name: 'Add a variant' })
      await field(added, 'Size').fill('Large')
      await field(added, 'Price (USD)').fill('24')
      await send(page, 'Add variant')
      await expect(field(page, 'Price of Large (USD)')).toHaveValue('24.00')
      await field(page, 'Price of Small (USD)').fill('19')
      await field(page, 'Stock of Large').fill('4')
      await send(page, 'Save')
      await expect(page.getByText('Updated 2 variants.')).toBeVisible()
      if (javaScriptEnabled) await expectAccessible(page)

      await page.getByRole('link', { name: /History.*Large/ }).click()
      await field(page, 'Units').fill('-1')
      await field(page, 'Reason').fill('Chipped')
      await send(page, 'Adjust stock')
      await expect(page.getByText('Stock went from 4 to 3.')).toBeVisible()
      await expect(page.getByRole('row').nth(1)).toContainText('Adjusted: Chipped')
      if (javaScriptEnabled) await expectAccessible(page)

      await page.goto('/admin/products?q=teapot')
      await page.getByLabel('Select Teapot').check()
      await field(page, 'By').fill('ten')
      await send(page, 'Preview')
      await expect(page.getByLabel('Select Teapot')).toBeChecked()
      await field(page, 'By').fill('10')
      await send(page, 'Preview')
      await expect(page.getByRole('row', { name: 'Teapot' })).toContainText('$24.00 → $26.40')
      if (javaScriptEnabled) await expectAccessible(page)
      await send(page, 'Reprice 1 product')
      await expect(page.getByText('Repriced 1 product.')).toBeVisible()
      await follow(page, 'Teapot')
      await follow(page, 'Large')
      await expect(field(page, 'Price (USD)')).toHaveValue('26.40')
      await field(page, 'Barcode').fill('4006381333931')
      await send(page, 'Save')
      await expect(page.getByText('Updated 1 variant.')).toBeVisible()
      await follow(page, 'Teapot')

      await follow(page, 'Images (0)')
      await send(page, 'Upload')
      await expect(field(page, 'Image files')).toHaveAccessibleDescription(/Choose an image/)
      const buffer = await sharp({
        create: { width: 700, height: 700, channels: 3, background: 'teal' },
      })
        .png()
        .toBuffer()
      await field(page, 'Image files').setInputFiles({
        name: 'pot.png',
        mimeType: 'image/png',
        buffer,
      })
      await send(page, 'Upload')
      await field(page.getByRole('group', { name: 'Image 1' }), 'Alt text').fill('A teal pot')
      await send(page, 'Save')
      if (javaScriptEnabled) await expectAccessible(page)

      await follow(page, 'View in shop')
      await expect(page.getByText('And coffee.', { exact: true })).toBeVisible()
      const picture = page.getByRole('img', { name: 'A teal pot' })
      await expect(picture).toHaveAttribute('srcset', /w=320 320w/)
      const reply = await page.request.get(await picture.getAttribute('src'))
      expect(reply.headers()).toMatchObject({
        'content-type': 'image/webp',
        'cache-control': 'public, max-age=31536000, immutable',
      })
      expect((await sharp(await reply.body()).metadata()).width).toBe(640)

      await deleteProduct(page, address)
      await page.goto(address)
      await expect(page.getByText('This product does not exist.')).toBeVisible()
    })

    test('a stale form says so, keeps what was typed, and can then be saved', async ({
      page,
      context,
      demo,
    }) => {
      const address = await createProduct(page, demo, 'Kettle')
      const other = await context.newPage()
      async function saveElsewhere(name, value) {
        await other.goto(`${address}/variants`)
        await field(other, name).fill(value)
        await send(other, 'Save')
        await expect(other.getByText('Updated 1 variant.')).toBeVisible()
      }
      await page.goto(`${address}/variants`)
      await saveElsewhere('Stock', '9')
      await saveElsewhere('Price (USD)', '19')

      // Being refused for another reason must not make the form pass for fresh.
      await field(page, 'Stock').fill('many')
      await send(page, 'Save')
      await expect(field(page, 'Stock')).toHaveAccessibleDescription(/whole number/)
      await field(page, 'Stock').fill('25')
      await field(page, 'Compare at (USD)').fill('30')
      await send(page, 'Save')
      await expect(page.getByRole('alert')).toContainText('Someone else changed this product')
      await send(page, 'Save')
      await expect(field(page, 'Stock')).toHaveAccessibleDescription(/from 10 to 9/)
      await expect(field(page, 'Stock')).toHaveValue('25')
      await send(page, 'Save')
      await expect(page.getByText('Updated 1 variant.')).toBeVisible()
      await expect(field(page, 'Price (USD)')).toHaveValue('19.00')
      await expect(field(page, 'Compare at (USD)')).toHaveValue('30.00')
      await expect(field(page, 'Stock')).toHaveValue('25')

      await saveElsewhere('Stock', '24')
      await field(page, 'SKU').fill('K-1')
      await send(page, 'Save')
      await expect(field(page, 'Stock')).toHaveValue('24')

      await saveElsewhere('SKU', 'K-2')
      await field(page, 'SKU').fill('K-3')
      await send(page, 'Save')
      await follow(page, 'drop yours and load theirs')
      await expect(field(page, 'SKU')).toHaveValue('K-2')
      await deleteProduct(page, address)
    })
  })
}

test('categories, coupons and the gift are managed, on accessible pages', async ({
  page,
  demo,
}) => {
  async function check(heading) {
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading)
    await expectAccessible(page)
  }
  await signInAsOwner(page, demo, '/admin/categories')
  await field(page, 'Name').fill('Teaware')
  await send(page, 'Add category')
  await check('Categories')

  await follow(page, 'Coupons')
  await follow(page, 'Add coupon')
  await field(page, 'Code').fill('tea')
  await page.getByRole('radio', { name: 'One category' }).check()
  await field(page, 'Category').selectOption('Teaware')
  await field(page, 'Last day').fill('2999-12-24')
  await send(page, 'Create coupon')
  await check('Add coupon')
  await field(page, 'Discount').fill('7,5')
  await send(page, 'Create coupon')
  await expect(page.getByRole('row', { name: 'TEA' })).toContainText('7.5% off Teaware')
  await check('Coupons')
  await follow(page, 'TEA')
  await check('TEA')
  await expect(field(page, 'Last day')).toHaveValue('2999-12-24')

  await follow(page, 'Categories')
  await follow(page, 'Teaware')
  await page.getByText('Delete category').click()
  await send(page, 'Yes, delete')
  await expect(page.getByRole('alert')).toContainText('The coupon TEA is limited to this category')
  await check('Teaware')

  // The demo is shared with other tests, so the gift is saved as it is.
  await follow(page, 'Gift')
  await field(page, 'Find a product').fill('magical')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('radio', { name: 'Magical T-Shirt (Large)' })).toBeVisible()
  await send(page, 'Save')
  await expect(page.getByText('Saved the gift. The promotion is on.')).toBeVisible()
  await check('Gift')

  await follow(page, 'Products')
  await follow(page, 'Add product')
  await check('Add product')
  await page.goBack()
  await field(page, 'Search').fill('magical')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('row')).toHaveCount(2)
  await check('Products')
  await follow(page, 'Magical T-Shirt')
  await check('Magical T-Shirt')
  await follow(page, 'Price and stock')
  await expect(page.getByRole('heading', { name: '3 variants' })).toBeVisible()
  await expectAccessible(page)

  await page.setViewportSize({ width: 390, height: 800 })
  await page.getByText('Menu', { exact: true }).click()
  await page.getByRole('button', { name: 'Sign out' }).click()
  await page.waitForURL((url) => !url.pathname.startsWith('/admin'))
  await page.goto('/admin/products')
  await expect(page).toHaveURL(/account\/sign-in/)
})
