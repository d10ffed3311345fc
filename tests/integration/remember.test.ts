import { expect, test, vi } from 'vitest'
import { createShop } from '../support/shop'

const openShop = (CACHE) => createShop({ demo: false, env: { CACHE } })

test('an answer is kept by its function and arguments, until the merchant changes something', async () => {
  const shop = await openShop('on')
  const { remember } = await shop.asVisitor()
  const read = vi.fn(async (_, ...args) => args)
  const lists = [[], [null], [undefined], [1], ['1'], ['a,b'], ['a', 'b'], ['a","b']]
  for (const args of [...lists, ...lists]) expect(await remember(read, ...args)).toEqual(args)
  expect(read).toHaveBeenCalledTimes(lists.length)
  expect(
    await remember(
      vi.fn(async () => 'a namesake'),
      1,
    ),
  ).toBe('a namesake')

  await shop.addProduct('lamp')
  await (await shop.asVisitor()).remember(read, 1)
  expect(read).toHaveBeenCalledTimes(lists.length + 1)
})

test('a read that failed is not kept', async () => {
  const { remember } = await (await openShop('on')).asVisitor()
  const read = vi.fn().mockRejectedValueOnce(new Error('Lost')).mockResolvedValue('found')
  await expect(remember(read)).rejects.toThrow('Lost')
  expect(await remember(read)).toBe('found')
})

test('with CACHE=off nothing is kept beyond one request', async () => {
  const shop = await openShop('off')
  let reads = 0
  const read = async () => ++reads
  const [first, second] = [await shop.asVisitor(), await shop.asVisitor()]
  const answers = []
  for (const { remember } of [first, first, second]) answers.push(await remember(read))
  expect(answers).toEqual([1, 1, 2])
})

test('a product is kept until it changes itself, on any instance', async () => {
  const shop = await openShop('on')
  const other = await createShop({ demo: false, env: shop.env })
  const read = vi.fn(({ db }, slug) => db.product.findUnique({ where: { slug } }))
  const readNames = async (...slugs) => {
    const { rememberProduct } = await shop.asVisitor()
    read.mockClear()
    const products = await Promise.all(slugs.map((slug) => rememberProduct(read, slug)))
    return {
      names: products.map((each) => each?.name),
      read: read.mock.calls.map(([, slug]) => slug),
    }
  }
  const change = (slug, data) => other.write((db) => db.product.update({ where: { slug }, data }))
  await other.addProduct('lamp')
  await other.addProduct('rug')
  await readNames('lamp', 'rug', 'vase')

  await change('lamp', { name: 'Light' })
  await other.addProduct('vase')
  expect(await readNames('lamp', 'rug', 'vase')).toEqual({
    names: ['Light', 'rug', 'vase'],
    read: ['lamp', 'vase'],
  })

  await change('lamp', { slug: 'light' })
  await other.write((db) => db.product.delete({ where: { slug: 'vase' } }))
  expect((await readNames('lamp', 'rug', 'vase')).names).toEqual([undefined, 'rug', undefined])

  // Its change is buried under more than are looked through.
  await change('rug', { name: 'Carpet' })
  const row = { name: 'Filler', sortName: '', price: 0, maxPrice: 0, optionNames: [], images: [] }
  const data = Array.from({ length: 150 }, (_, index) => ({ ...row, slug: `filler-${index}` }))
  await other.write((db) => db.product.createMany({ data }))
  expect((await readNames('rug')).names).toEqual(['Carpet'])
})

test('what was read before a change, and arrives after it, is not kept', async () => {
  const shop = await openShop('on')
  const { productId: id } = await shop.addProduct('lamp')
  const read = vi.fn(({ db }) => db.product.findUnique({ where: { id } }))
  read.mockImplementationOnce(async ({ db }) => {
    const before = await db.product.findUnique({ where: { id } })
    await shop.write((db) => db.product.update({ where: { id }, data: { name: 'Light' } }))
    await shop.asVisitor()
    return before
  })
  expect((await (await shop.asVisitor()).rememberProduct(read)).name).toBe('lamp')
  expect((await (await shop.asVisitor()).rememberProduct(read)).name).toBe('Light')
})
