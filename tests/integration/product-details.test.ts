import { expect, test } from 'vitest'
import { changeSettings } from '~/business/admin/settings'
import { changeCartFromProduct } from '~/business/cart'
import { getProductPage } from '~/business/storefront'
import { openDetails, openImages, openVariants, readProduct } from '../support/product-editor'
import { createShop, ok, refused } from '../support/shop'

const VARIANT = {
  salePrice: '8',
  weight: '250',
  barcode: '04006381333931',
  cost: '777',
  taxClass: 'Reduced-Rate',
  taxable: 'false',
  requiresShipping: 'false',
}

async function openTeaShop() {
  const shop = await createShop({ demo: false })
  const data = [1, 2].map((n) => ({ slug: `c${n}`, name: `C${n}` }))
  const [main, other] = await shop.write((db) => db.category.createManyAndReturn({ data }))
  const { productId: id } = await shop.addProduct('tea', { categoryId: main.id })
  await ok((await openImages(shop, id)).link('https://example.com/tea.png'))
  const [{ key: image }] = (await openImages(shop, id)).images
  await ok((await openVariants(shop, id)).save([{ ...VARIANT, image }]))
  await ok(
    (await openDetails(shop, id)).save({
      otherCategoryIds: [other.id],
      seoTitle: 'Good tea',
      seoDescription: 'Picked\r\nin spring',
      attributes: {
        a: { name: 'Length', values: '1,2 cm\r\n\r\n1,5 cm' },
        b: { name: 'Supplier', values: 'Secret Gardens', hidden: 'on' },
        c: { name: '', values: '' },
      },
    }),
  )
  return { shop, id }
}

test('shoppers see what was entered, but no cost and no hidden attribute', async () => {
  const { shop } = await openTeaShop()
  const page = await ok(getProductPage({ slug: 'tea' }, await shop.asVisitor()))
  expect(page.product).toMatchObject({
    seoTitle: 'Good tea',
    seoDescription: 'Picked in spring',
    attributes: [{ name: 'Length', values: ['1,2 cm', '1,5 cm'] }],
  })
  expect(page.variants).toMatchObject([
    {
      price: 800,
      imageSrc: 'https://example.com/tea.png',
      weight: 250,
      barcode: '04006381333931',
    },
  ])
  const variant = await shop.findVariant('tea')
  expect(variant).toMatchObject({
    cost: 77_700,
    taxClass: 'reduced-rate',
    taxable: false,
    requiresShipping: false,
  })
  const form = { intent: 'add', slug: 'tea', variantId: variant.id }
  const { token: _token, ...cart } = await ok(changeCartFromProduct(form, await shop.asVisitor()))
  expect(JSON.stringify([page, cart])).not.toMatch(/77700|cost|Secret/)
})

test('forms that lack the newer fields leave them alone', async () => {
  const { shop, id } = await openTeaShop()
  const { version: _v, updatedAt: _u, ...before } = await readProduct(shop, id)
  const lacking = ['otherCategoryIds', 'attributes', 'seoTitle', 'seoDescription']
  const edits = Object.fromEntries(lacking.map((field) => [field, undefined]))
  await ok((await openDetails(shop, id)).save({ ...edits, vendor: 'Leaf' }))
  await ok((await openVariants(shop, id)).save([{ sku: 'T' }]))
  expect(await readProduct(shop, id)).toMatchObject({
    ...before,
    vendor: 'Leaf',
    variants: [{ ...before.variants[0], sku: 'T', updatedAt: expect.any(Date) }],
  })
})

test('an attribute needs a name and a value, and can be removed', async () => {
  const { shop, id } = await openTeaShop()
  const { save } = await openDetails(shop, id)
  expect(
    await refused(save({ attributes: { a: { name: 'X' }, b: { values: 'Y' } } })),
  ).toMatchObject([{ path: ['attributes', 'a', 'values'] }, { path: ['attributes', 'b', 'name'] }])
  await ok(save({ attributes: { a: { name: 'X', remove: 'on' } } }))
  expect((await readProduct(shop, id)).attributes).toEqual([])
})

test('another currency moves the sale price and the cost, and names one that would be rounded', async () => {
  const { shop, id } = await openTeaShop()
  async function switchTo(currency) {
    const context = await shop.asSystem()
    const { version, locale, timeZone } = context.shop
    return changeSettings(
      { intent: 'saveCurrency', version, locale, timeZone, currency, keepPrices: 'on' },
      context,
    )
  }
  await ok(switchTo('JPY'))
  expect(await readProduct(shop, id)).toMatchObject({
    price: 8,
    variants: [{ price: 10, salePrice: 8, cost: 777 }],
  })
  await ok(switchTo('EUR'))
  await ok((await openVariants(shop, id)).save([{ cost: '7.50' }]))
  expect((await refused(switchTo('JPY')))[0].message).toMatch('product costs (7.50)')
})

test('a colour gets a picture in one step, and loses it with the image', async () => {
  const shop = await createShop()
  const { productId: id } = await shop.findVariant('orbit-hoodie')
  const { groups, images, send } = await openVariants(shop, id)
  const group = groups.find(({ name }) => name === 'Color: Teal').key
  await ok(send('assignImage', { group, image: images[1].key }))
  const listTeal = async () =>
    (await readProduct(shop, id)).variants.slice(0, 3).map(({ imageSrc }) => imageSrc)
  expect(await listTeal()).toEqual(Array(3).fill(images[1].src))
  await ok((await openImages(shop, id)).save([{}, { remove: 'on' }]))
  expect(await listTeal()).toEqual([null, null, null])
})

test('the product’s form adds the ticked values, or without them the variant that it names', async () => {
  const shop = await createShop()
  const { id: variantId } = await shop.findVariant('orbit-hoodie')
  const form = { intent: 'add', slug: 'orbit-hoodie', variantId, quantity: 1 }
  const add = async (fields) =>
    changeCartFromProduct({ ...form, ...fields }, await shop.asVisitor())
  expect((await ok(add({}))).lines).toMatchObject([{ variantName: 'Teal / Small' }])
  expect((await ok(add({ options: ['Coral', 'Medium'] }))).lines).toMatchObject([
    { variantName: 'Coral / Medium', image: { src: '/demo/orbit-hoodie-coral.svg' } },
  ])
  for (const options of [['Coral', 'Huge'], ['Coral']]) {
    expect(await refused(add({ options }))).toMatchObject([{ path: ['options', '0'] }])
  }
})
