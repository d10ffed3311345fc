import { expect, test } from 'vitest'
import { createImportShop } from '../support/catalog-files'

const OLDER = [
  'Handle,Title,Body (HTML),Vendor,Type,Tags,Published,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price,Variant Compare At Price,Image Src,Image Position,Image Alt Text,Gift Card',
  'rope,Rope,<p>Strong</p><script>steal()</script>,Knotwork,Boating,"hemp,  outdoor",true,Length,"1,2 m",R,shopify,-3,continue,12,15.00,https://img.test/b.jpg,2,Coiled,false',
  'voucher,Voucher,,,,,false,Title,Default Title,,,1,deny,0.00,,javascript:go(),,,true',
  'rope,,,,,,,,"1,5 m",R,shopify,4,deny,14.50,,,,,',
  'rope,,,,,,,,,,,,,,,https://img.test/a.jpg,1,,',
]
const SIZES = 'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price'

test('reads the older headers, with the rows of a handle anywhere in the file', async () => {
  const shop = await createImportShop()
  expect(await shop.load(OLDER)).toMatchObject({
    ...{ format: 'shopify', products: 2, variants: 3, created: 2, updated: 0, skipped: [] },
    warnings: [
      expect.stringMatching(/^Row 2: A video, frame, form or script/),
      expect.stringMatching(/^Row 3: A gift card/),
      expect.stringMatching(/^Row 3: An image/),
    ],
  })
  expect(await shop.listProducts()).toMatchObject([
    {
      ...{ slug: 'rope', name: 'Rope', description: '<p>Strong</p>', status: 'active' },
      ...{ vendor: 'Knotwork', tags: 'hemp, outdoor', price: 1200, maxPrice: 1450 },
      category: { slug: 'boating', name: 'Boating' },
      optionNames: ['Length'],
      images: [
        { src: 'https://img.test/a.jpg', alt: '' },
        { src: 'https://img.test/b.jpg', alt: 'Coiled' },
      ],
      variants: [
        {
          optionValues: ['1,2 m'],
          sku: 'R',
          price: 1200,
          compareAtPrice: 1500,
          stock: -3,
          backorder: true,
        },
        {
          optionValues: ['1,5 m'],
          sku: 'R',
          price: 1450,
          compareAtPrice: null,
          stock: 4,
          backorder: false,
        },
      ],
    },
    {
      ...{ status: 'draft', category: null, optionNames: [], images: [] },
      variants: [{ optionValues: [], sku: null, price: 0, stock: null }],
    },
  ])
})

test('reads the newer headers, and handles in any script', async () => {
  const shop = await createImportShop()
  const report = await shop.load([
    'Title,URL handle,Product category,Type,Published on online store,Status,SKU,Price,Inventory tracker,Inventory quantity,Continue selling when out of stock,Cost per item',
    "抹茶,抹茶-ボウル,Home > Kitchen > Bowls,,TRUE,Active,'0012,8.5,shopify,7,DENY,2",
    'Old,Старый Чайник,,bowls,TRUE,Archived,,3,,,CONTINUE,',
    'Uncounted,uncounted,,,,,,3,shopify,,,',
  ])
  expect(report.warnings).toEqual([expect.stringMatching(/^Row 4: Stock is tracked, but/)])
  expect(await shop.listProducts()).toMatchObject([
    {
      slug: '抹茶-ボウル',
      status: 'active',
      category: { name: 'Bowls' },
      variants: [{ sku: '0012', stock: 7 }],
    },
    {
      slug: 'старый-чайник',
      status: 'draft',
      category: { name: 'Bowls' },
      variants: [{ stock: null }],
    },
    { status: 'active', variants: [{ stock: 0 }] },
  ])
})

test('skips each unusable row with its reason, and takes the rest', async () => {
  const shop = await createImportShop()
  const report = await shop.load([
    SIZES,
    'tee,Tee,Size,S,,oops',
    'tee,,,M,,5',
    'tee,,,M,,6',
    `tee,,,XL,${'X'.repeat(501)},6`,
    'tee,,,L,,',
    'nameless,,,,,5',
    'priceless,Priceless,,,,',
    ',,,,,5',
  ])
  expect(report).toMatchObject({ products: 1, variants: 1 })
  expect(report.skipped.map(({ row, reason }) => `${row} ${reason}`)).toEqual([
    '2 Variant Price “oops” is not an amount. Write it like 12.50.',
    '4 It has the same options as row 3.',
    '5 There are more than 500 characters in its SKU.',
    '6 It has no price.',
    '7 It matches no product in the shop, and has no name to create one with.',
    '8 It has no variant with a price.',
    '9 It has no handle and no title.',
  ])
})

test('importing twice writes nothing, with or without handles', async () => {
  const shop = await createImportShop()
  for (const file of [OLDER, ['Title,Price', 'Mug,5', 'Mug,6', '❤️,7']]) {
    await shop.load(file)
    const before = await shop.listProducts()
    expect(await shop.load(file)).toMatchObject({ created: 0, updated: 0, skipped: [] })
    expect(await shop.listProducts()).toEqual(before)
  }
  const slugs = (await shop.listProducts()).map(({ slug }) => slug)
  expect(slugs).toEqual(['rope', 'voucher', 'mug', 'mug-2', 'product'])
})

test('an update keeps variant ids, and whatever the file has no column or row for', async () => {
  const shop = await createImportShop()
  await shop.load(OLDER)
  const [before] = await shop.listProducts()

  const report = await shop.load([
    'Handle,Option1 Value,Variant Price',
    'rope,2 m,20',
    'rope,"1,5\u00a0M",9',
  ])
  expect(report.changes).toMatchObject([
    { row: 2, isNew: false, changes: ['variants', 'options', 'price'] },
  ])
  const [after] = await shop.listProducts()
  expect(after).toMatchObject({
    ...before,
    ...{ version: 2, price: 900, maxPrice: 2000, compareAtPrice: null },
    updatedAt: expect.any(Date),
    variants: [
      before.variants[0],
      {
        ...before.variants[1],
        optionValues: ['1,5\u00a0M'],
        price: 900,
        updatedAt: expect.any(Date),
        priceHistory: [...before.variants[1].priceHistory, [expect.any(Number), 900]],
      },
      { optionValues: ['2 m'], price: 2000, position: 2 },
    ],
  })
})

test('a variant is followed through a new value, a renamed option and another option order', async () => {
  const shop = await createImportShop()
  const TWO =
    'Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant SKU,Variant Price'
  await shop.load([TWO, 'tee,Tee,Size,S,Colour,Red,A,5', 'tee,,,M,,Red,,5'])
  const [{ variants: before }] = await shop.listProducts()

  await shop.load([TWO, 'tee,Tee,Colour,Red,Size,Small,A,5', 'tee,,,Red,,M,,5'])
  await shop.load([TWO, 'tee,Tee,Size,M,Color,Red,,5'])
  expect(await shop.listProducts()).toMatchObject([
    {
      optionNames: ['Size', 'Color'],
      variants: [
        { ...before[0], optionValues: ['Small', 'Red'], updatedAt: expect.any(Date) },
        { ...before[1], updatedAt: expect.any(Date) },
      ],
    },
  ])
})

test('other options replace the variants, with a warning, but only from a whole product', async () => {
  const shop = await createImportShop()
  await shop.load([SIZES, 'tee,Tee,Size,S,,5', 'tee,,,M,,5'])
  expect((await shop.load([SIZES, 'tee,,Colour,Red,,5'])).skipped).toHaveLength(1)
  expect((await shop.load(['Handle,Variant Price', 'tee,1'])).skipped).toHaveLength(1)

  const { warnings } = await shop.load([SIZES, 'tee,Tee,Colour,Red,,5'])
  expect(warnings).toEqual([expect.stringContaining('not in the file are removed')])
  expect(await shop.listProducts()).toMatchObject([
    { version: 2, variants: [{ optionValues: ['Red'] }] },
  ])
})

test('categories whose names share a slug stay apart', async () => {
  const shop = await createImportShop()
  await shop.load(['Handle,Title,Type,Price', 'a,A,C++,1', 'b,B,C#,1'])
  const categories = (await shop.listProducts()).map(({ category }) => [
    category.slug,
    category.name,
  ])
  expect(categories).toEqual([
    ['c', 'C++'],
    ['c-2', 'C#'],
  ])
})

test('an option that no row uses is left out, and a name stays on one line', async () => {
  const shop = await createImportShop()
  await shop.load([SIZES, 'tee,"Plain\ntee",Size,,,5'])
  expect(await shop.listProducts()).toMatchObject([{ name: 'Plain tee', optionNames: [] }])
})
