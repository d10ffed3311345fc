import { expect, test } from 'vitest'
import {
  addProduct,
  changeProduct,
  getProductEditor,
  listAllProducts,
} from '~/business/admin/products'
import { listProducts } from '~/business/catalog'
import { deriveProductFields } from '~/business/catalog/derive-product-fields'
import { getProductPage } from '~/business/storefront'
import { openDetails, openImages, openVariants, readProduct } from '../support/product-editor'
import { createShop, ok, refused } from '../support/shop'

const MUG = { intent: 'create', name: 'Mug', status: 'active', price: '12,50' }
const create = async (shop, fields = {}) => addProduct({ ...MUG, ...fields }, await shop.asSystem())
const pathsOf = (errors) => errors.map(({ path }) => path.join('.'))

test('a new product is on sale at once, and a draft is not', async () => {
  const shop = await createShop({ demo: false })
  const { id } = await ok(
    create(shop, {
      name: 'Crème mug',
      description: 'Big.\r\n\r\nBlue.',
      stock: '3',
      sku: 'M-1',
      tags: 'tea,, Tea ,gift',
    }),
  )
  expect(await readProduct(shop, id)).toMatchObject({
    slug: 'creme-mug',
    description: '<p>Big.</p>\n<p>Blue.</p>',
    tags: 'tea, gift',
    price: 1250,
    variants: [{ price: 1250, stock: 3, sku: 'M-1', optionValues: [] }],
  })
  expect((await ok(listProducts({ q: 'blue' }, await shop.asVisitor()))).total).toBe(1)

  await ok((await openDetails(shop, id)).save({ status: 'draft' }))
  expect(
    await refused(getProductPage({ slug: 'creme-mug' }, await shop.asVisitor())),
  ).toMatchObject([{ name: 'NotFound' }])
})

test('every bad field is named at once', async () => {
  const shop = await createShop({ demo: false })
  const errors = await refused(
    create(shop, { name: ' ', slug: '!!', price: '1,800', compareAtPrice: '-1', stock: '1.5' }),
  )
  expect(pathsOf(errors)).toEqual(['name', 'slug', 'price', 'compareAtPrice', 'stock'])
  expect(pathsOf(await refused(create(shop, { categoryId: '99' })))).toEqual(['categoryId'])
  expect(await shop.db.product.count()).toBe(0)
})

test('slugs are unique, also when they are asked for at once', async () => {
  const shop = await createShop({ demo: false })
  await Promise.all(
    [{}, {}, {}, { name: '抹茶 碗' }, { name: '☕' }, { slug: 'New' }].map((fields) =>
      ok(create(shop, fields)),
    ),
  )
  const products = await shop.db.product.findMany()
  expect(products.map(({ slug }) => slug).sort()).toEqual([
    'mug',
    'mug-2',
    'mug-3',
    'new',
    'product',
    '抹茶-碗',
  ])

  const taken = [
    {
      name: 'InputError',
      message: 'The product “Mug” already has this web address.',
      path: ['slug'],
    },
  ]
  expect(await refused(create(shop, { slug: ' MUG ' }))).toEqual(taken)
  const form = await openDetails(shop, products.find(({ slug }) => slug === 'new').id)
  expect(await refused(form.save({ slug: 'mug-2' }))).toEqual(taken)
})

test('of two edits from one version, one is saved and the other is told', async () => {
  const shop = await createShop({ demo: false })
  const { id } = await ok(create(shop))
  const form = await openDetails(shop, id)
  const names = ['Cup', 'Beaker']
  const results = await Promise.all(names.map((name) => form.save({ name })))
  expect(results.flatMap(({ errors }) => errors)).toMatchObject([
    { kind: 'StaleForm', path: ['version'] },
  ])
  const name = names[results.findIndex(({ success }) => success)]
  expect(await readProduct(shop, id)).toMatchObject({
    name,
    version: 2,
    sortName: name.toLowerCase(),
  })
})

test('a deleted product says so, and its orders keep their lines', async () => {
  const shop = await createShop()
  const variant = await shop.findVariant('limited-print')
  const id = variant.productId
  await ok(shop.place(await shop.fillCart([[variant, 1]])))
  const [details, variants, images] = await Promise.all(
    [openDetails, openVariants, openImages].map((open) => open(shop, id)),
  )
  const remove = async () => changeProduct({ intent: 'delete', id }, await shop.asSystem())
  await ok(remove())

  const attempts = [
    details.save(),
    variants.save(),
    images.link('https://example.com/a.png'),
    remove(),
    getProductEditor({ id: 'x' }, await shop.asSystem()),
  ]
  for (const errors of await Promise.all(attempts.map(refused))) {
    expect(errors).toEqual([
      {
        name: 'NotFound',
        message: 'This product does not exist. It may have been deleted.',
        path: [],
      },
    ])
  }
  expect(await shop.db.variant.count({ where: { productId: id } })).toBe(0)
  expect(await shop.db.orderLine.findMany()).toMatchObject([{ slug: 'limited-print' }])
})

test('an odd imported product is editable, and saving it unchanged changes nothing', async () => {
  const shop = await createShop({ demo: false })
  const fields = {
    slug: 'чай_№-1',
    name: 'Tea\tin\ntins',
    description: `Loose text\n\nand more ${'long '.repeat(40_000)}end`,
    tags: 'a,b',
    optionNames: ['Size', 'Size', 'Tin', 'Leaf', 'Year'],
    images: [{ src: 'https://example.com/a b.png', alt: 'Two\nlines' }],
  }
  const variants = Array.from({ length: 210 }, (_, index) => ({
    position: index * 2,
    sku: index % 2 ? 'SAME' : null,
    optionValues: [`${index}`, '', '1,5 m', 'a\tb', ''],
    price: 1800 + index,
    compareAtPrice: 0,
    stock: [-3, null, 1e9][index % 3],
    backorder: index % 5 === 0,
  }))
  const data = {
    ...fields,
    ...deriveProductFields({ ...fields, variants }, new Date()),
    variants: { createMany: { data: variants } },
  }
  const { id } = await shop.write((db) => db.product.create({ data }))
  const before = await readProduct(shop, id)

  await ok((await openDetails(shop, id)).save())
  await ok((await openImages(shop, id)).save())
  await ok((await openVariants(shop, id)).saveOptions())
  for (const page of [1, 2, 3]) await ok((await openVariants(shop, id, page)).save())
  expect(await readProduct(shop, id)).toEqual(before)

  await ok((await openDetails(shop, id)).save({ vendor: 'Leaf' }))
  await ok((await openVariants(shop, id, 3)).save([{ price: '0.50' }]))
  const after = await readProduct(shop, id)
  expect(after).toMatchObject({ ...fields, vendor: 'Leaf', price: 50, version: 3 })
  // The first edit also opens the record of each price.
  const listTyped = (rows) => rows.map(({ priceHistory: _, updatedAt: _at, ...typed }) => typed)
  expect(listTyped(after.variants)).toEqual(
    listTyped(before.variants.with(200, { ...before.variants[200], price: 50 })),
  )
  const { products } = await ok(listAllProducts({}, await shop.asSystem()))
  expect(products).toMatchObject([{ variantCount: 210, stock: 70 * (1e9 - 3) }])
})

test('the list searches, filters and pages, drafts included', async () => {
  const shop = await createShop({ demo: false })
  const { id: categoryId } = await shop.write((db) =>
    db.category.create({ data: { slug: 'c', name: 'C' } }),
  )
  for (let index = 0; index < 27; index++) {
    await shop.addProduct(`item-${index}`, {
      status: index < 2 ? 'draft' : 'active',
      categoryId: index % 2 ? categoryId : null,
    })
  }
  async function list(query) {
    const { listing, products } = await ok(listAllProducts(query, await shop.asSystem()))
    return [listing.total, listing.pageCount, products.map(({ name }) => name)]
  }
  expect(await list({ page: '2' })).toEqual([27, 2, ['item-1', 'item-0']])
  expect(await list({ page: '2', q: 'ITEM', status: 'odd', categoryId: '' })).toEqual([
    27,
    2,
    ['item-1', 'item-0'],
  ])
  expect(await list({ status: 'draft', categoryId })).toEqual([1, 1, ['item-1']])
  expect(await list({ q: 'item 1', status: 'draft' })).toEqual([1, 1, ['item-1']])
})
