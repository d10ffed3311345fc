import { expect, test } from 'vitest'
import { listProducts } from '~/business/catalog'
import { openDetails, openVariants, readProduct } from '../support/product-editor'
import { createShop, ok, refused } from '../support/shop'

/** The demo's T-shirt: Small, Medium and Large, with 1,000 of each. */
async function createShirtShop() {
  const shop = await createShop()
  const small = await shop.findVariant('magical-t-shirt')
  const id = small.productId
  return {
    shop,
    id,
    open: () => openVariants(shop, id),
    sell: async (quantity) => ok(shop.place(await shop.fillCart([[small, quantity]]))),
    read: async (field) => (await readProduct(shop, id)).variants.map((variant) => variant[field]),
  }
}

async function findIds(shop, q) {
  return (await ok(listProducts({ q }, await shop.asVisitor()))).products.map(({ id }) => id)
}

test('an untouched stock field leaves a sale alone', async () => {
  const { shop, id, open, sell, read } = await createShirtShop()
  const form = await open()
  await sell(2)
  await ok(form.save([{ price: '7.00', sku: 'zebra' }, { stock: '50' }, { stock: '' }]))
  expect(await read('stock')).toEqual([998, 50, null])
  expect(await readProduct(shop, id)).toMatchObject({
    version: 2,
    price: 700,
  })
  expect(await findIds(shop, 'zebra')).toEqual([id])
})

test('a changed stock field whose base has moved is refused with the number now', async () => {
  const { open, sell, read } = await createShirtShop()
  const form = await open()
  await sell(2)
  expect(await refused(form.save([{ stock: '1200' }, { price: '1', stock: '5' }]))).toEqual([
    {
      name: 'StaleForm',
      message: expect.stringContaining('from 1000 to 998'),
      path: ['variants', form.rows[0].key, 'stock'],
    },
  ])
  expect([await read('stock'), await read('price')]).toEqual([
    [998, 1000, 1000],
    [899, 1099, 1299],
  ])

  await ok(form.save([{ stock: '1198', shownStock: '998' }]))
  expect(await read('stock')).toEqual([1198, 1000, 1000])
})

test('a stale table undoes neither a unit sold nor a sale set meanwhile, even when saved again', async () => {
  const { shop, id, open, sell, read } = await createShirtShop()
  const stale = await open()
  const fill = (edits) =>
    stale.rows.map(({ shown }, index) => ({ shown, salePrice: '', ...edits[index] }))
  await sell(2)
  const other = await open()
  await ok(other.send('scheduleSale', { percentOff: '50', saleEnds: { day: '2999-01-01' } }))
  await ok((await open()).save([{}, { price: '11.50' }, { position: '1' }]))

  // Counting stock has nothing to do with prices, so it is not even refused.
  expect(await ok(stale.save(fill([{}, { stock: '7' }])))).toMatchObject({ changed: 1, removed: 0 })
  const edits = fill([{ price: '9.50' }, {}, { sku: 'L-2' }])
  expect(await refused(stale.save(edits))).toMatchObject([{ name: 'StaleForm', path: ['version'] }])
  const { version } = await readProduct(shop, id)
  expect(await ok(stale.save(edits, { version }))).toMatchObject({ changed: 2 })

  expect((await readProduct(shop, id)).variants).toMatchObject([
    { price: 1299, salePrice: 649, stock: 1000, sku: 'L-2' },
    { price: 950, salePrice: 449, stock: 998 },
    { price: 1150, salePrice: 549, stock: 7 },
  ])
  expect(await read('saleEndsAt')).toEqual(Array(3).fill(new Date('2999-01-02')))
})

test('no sale is lost to a stock edit made at the same time', async () => {
  const { shop, open, read } = await createShirtShop()
  const small = await shop.findVariant('magical-t-shirt')
  for (let round = 0; round < 4; round++) {
    const [cart, form] = [await shop.fillCart([[small, 1]]), await open()]
    const { stock } = form.rows[0]
    const [saved] = await Promise.all([form.save([{ stock: stock + 100 }]), ok(shop.place(cart))])
    expect(saved.errors.map(({ kind }) => kind)).toEqual(saved.success ? [] : ['StaleForm'])
    expect((await read('stock'))[0]).toBe(stock - 1 + (saved.success ? 100 : 0))
  }
})

test('counting stock does not get in the way of others, but an edit makes their forms stale', async () => {
  const { shop, id, open, read } = await createShirtShop()
  const [form, details] = [await open(), await openDetails(shop, id)]
  await ok(form.save([{ stock: '1' }]))
  await ok(form.save([{}, { stock: '2' }]))
  await ok(form.save([{ price: '5' }]))
  const attempts = [
    form.save([{}, {}, { stock: '3' }]),
    form.add(['XL']),
    form.saveOptions([{ name: 'Fit' }]),
    details.save({ name: 'Tee' }),
  ]
  for (const errors of await Promise.all(attempts.map(refused))) {
    expect(errors).toMatchObject([{ name: 'StaleForm', path: ['version'] }])
  }
  expect([await read('stock'), await read('price')]).toEqual([
    [1, 2, 1000],
    [500, 1099, 1299],
  ])
})

test('an edit to a variant or an option that has gone is not taken for saved', async () => {
  const { open } = await createShirtShop()
  const first = await open()
  await ok(first.save([{ remove: 'on' }]))
  expect(await refused(first.save([{ stock: '5' }]))).toMatchObject([{ name: 'StaleForm' }])

  const second = await open()
  await ok(second.saveOptions([{ name: 'Fit' }]))
  expect(await refused(second.saveOptions([{ name: 'Cut' }]))).toMatchObject([
    { name: 'StaleForm' },
  ])
  expect(await refused(second.save([{ values: ['M'] }]))).toMatchObject([{ name: 'StaleForm' }])
})

test('variants are added, renamed, moved and removed, but stay apart and never run out', async () => {
  const { shop, id, open, read } = await createShirtShop()
  const twin = [{ name: 'InputError', message: 'Another variant is already “Small”.' }]
  expect(await refused((await open()).add(['Small']))).toMatchObject(twin)
  expect(await refused((await open()).add([' ']))).toMatchObject([{ message: 'Enter a value.' }])
  expect(await refused((await open()).save([{}, { values: ['Small'] }]))).toMatchObject(twin)
  expect(await refused((await open()).save(Array(3).fill({ remove: 'on' })))).toMatchObject([
    { message: 'A product needs at least one variant.' },
  ])

  await ok((await open()).add(['Tiny'], { price: '4', compareAtPrice: '6' }))
  expect(await readProduct(shop, id)).toMatchObject({ price: 400, compareAtPrice: 600 })
  await ok((await open()).save([{}, { values: ['M'] }, { remove: 'on' }, { position: '1' }]))
  expect(await read('optionValues')).toEqual([['Tiny'], ['Small'], ['M']])
  expect(await readProduct(shop, id)).toMatchObject({ maxPrice: 1099 })
})

test('options are added, renamed and removed with their values', async () => {
  const { shop, id, open, read } = await createShirtShop()
  const save = async (...edits) => (await open()).saveOptions(...edits)
  expect(await refused(save([], { newName: 'Colour' }))).toMatchObject([{ path: ['newValue'] }])
  expect(await refused(save([], { newName: 'size', newValue: 'S' }))).toMatchObject([
    { message: 'Give each option a name of its own.' },
  ])

  await ok(save([{ name: 'Fit' }], { newName: 'Colour', newValue: 'Mauve' }))
  expect(await readProduct(shop, id)).toMatchObject({
    optionNames: ['Fit', 'Colour'],
  })
  expect(await findIds(shop, 'mauve')).toEqual([id])
  expect((await read('optionValues'))[2]).toEqual(['Large', 'Mauve'])

  expect(await refused(save([{ remove: 'on' }]))).toMatchObject([
    { message: expect.stringContaining('would be “Mauve”') },
  ])
  await ok(save([{}, { remove: 'on' }]))
  expect(await read('optionValues')).toEqual([['Small'], ['Medium'], ['Large']])

  const { productId } = await shop.addProduct('plain')
  expect(await refused((await openVariants(shop, productId)).add([]))).toMatchObject([
    { name: 'WrongState' },
  ])
})
