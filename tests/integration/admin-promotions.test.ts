import { expect, test } from 'vitest'
import { addCategory, changeCategory, listCategories } from '~/business/admin/categories'
import { addCoupon, changeCoupon, getCouponEditor, listCoupons } from '~/business/admin/coupons'
import { changeGiftSettings, getGiftSettings } from '~/business/admin/gift'
import { createShop, ok, refused } from '../support/shop'

const SALE = { intent: 'create', code: ' sale ', kind: 'percentage', value: '12.5', active: 'on' }
const pathsOf = (errors) => errors.map(({ path }) => path.join('.')).sort()

async function createAdmin(options) {
  const shop = await createShop(options)
  return { shop, call: async (entryPoint, input = {}) => entryPoint(input, await shop.asSystem()) }
}

test('a coupon has every term, in the shop’s currency and on its clocks', async () => {
  const { shop, call } = await createAdmin({ demo: false })
  await shop.write((db) =>
    db.shop.updateMany({ data: { currency: 'JPY', timeZone: 'America/New_York' } }),
  )
  const { id: categoryId } = await ok(call(addCategory, { intent: 'create', name: 'Tea' }))
  const terms = {
    kind: 'fixed',
    value: '1,500',
    minimumSpend: '5000',
    categoryId,
    maxUses: '9',
    maxUsesPerCustomer: '2',
  }
  // The clocks go forward on this day.
  const { id } = await ok(
    call(addCoupon, { ...SALE, ...terms, startsAt: '2030-03-10', endsAt: '2030-03-10' }),
  )
  expect(await shop.db.coupon.findUnique({ where: { id } })).toEqual({
    id,
    version: 1,
    code: 'SALE',
    kind: 'fixed',
    value: 1500,
    active: true,
    minimumSpend: 5000,
    startsAt: new Date('2030-03-10T05:00Z'),
    endsAt: new Date('2030-03-11T04:00Z'),
    maxUses: 9,
    maxUsesPerCustomer: 2,
    uses: 0,
    categoryId,
    productIds: [],
    updatedAt: expect.any(Date),
  })

  async function readAt(moment) {
    const context = { ...(await shop.asSystem()), now: () => new Date(moment) }
    return (await ok(getCouponEditor({ id }, context))).coupon
  }
  expect(await readAt('2030-03-10T04:59Z')).toMatchObject({
    state: 'scheduled',
    typed: { value: '1500', firstDay: '2030-03-10', lastDay: '2030-03-10' },
  })
  expect((await readAt('2030-03-11T03:59Z')).state).toBe('active')
  expect((await readAt('2030-03-11T04:00Z')).state).toBe('expired')
})

test('a coupon’s bad fields come at once, and its code is its own', async () => {
  const { call } = await createAdmin({ demo: false })
  const results = await Promise.all([
    call(addCoupon, SALE),
    call(addCoupon, { ...SALE, code: 'Sale' }),
  ])
  expect(results.flatMap(({ errors }) => errors)).toMatchObject([
    { message: 'Another coupon already has the code SALE.' },
  ])

  const { id } = results.find(({ success }) => success).data
  const bad = {
    ...SALE,
    code: '',
    value: '101',
    minimumSpend: 'x',
    maxUses: '0',
    startsAt: '2030-01-02',
    endsAt: '2030-01-01',
  }
  const paths = ['code', 'endsAt', 'maxUses', 'minimumSpend', 'value']
  expect(pathsOf(await refused(call(addCoupon, bad)))).toEqual(paths)
  expect(
    pathsOf(await refused(call(changeCoupon, { ...bad, intent: 'update', id, version: 1 }))),
  ).toEqual(paths)
  const odd = { ...SALE, value: '0', startsAt: '2030-02-30', endsAt: '9999-12-31' }
  expect(pathsOf(await refused(call(addCoupon, odd)))).toEqual(['endsAt', 'startsAt', 'value'])
  expect(pathsOf(await refused(call(addCoupon, { ...SALE, kind: 'free' })))).toEqual(['kind'])
})

test('editing a coupon keeps its uses, and deleting it keeps its orders', async () => {
  const { shop, call } = await createAdmin()
  const { id } = await ok(call(addCoupon, SALE))
  const print = await shop.findVariant('limited-print')
  await ok(shop.place(await shop.fillCart([[print, 1]], { code: 'sale' })))

  const edit = { ...SALE, intent: 'update', id, version: 1, maxUses: '1', uses: '0' }
  await ok(call(changeCoupon, edit))
  expect((await ok(call(listCoupons))).coupons[0]).toMatchObject({
    code: 'SALE',
    uses: 1,
    state: 'usedUp',
  })
  expect(await refused(call(changeCoupon, edit))).toMatchObject([{ name: 'StaleForm' }])
  expect(await refused(call(changeCoupon, { ...edit, version: 2, code: '10off' }))).toMatchObject([
    { path: ['code'] },
  ])

  await ok(call(changeCoupon, { intent: 'delete', id }))
  expect(await shop.db.order.findMany()).toMatchObject([{ couponCode: 'SALE', discount: 500 }])
  expect(await refused(call(changeCoupon, { ...edit, version: 2 }))).toMatchObject([
    { name: 'NotFound' },
  ])
})

test('a category is edited, and deleted without its products unless a coupon names it', async () => {
  const { shop, call } = await createAdmin({ demo: false })
  const { id } = await ok(call(addCategory, { intent: 'create', name: 'Tea' }))
  expect(
    await refused(call(addCategory, { intent: 'create', name: 'Chai', slug: 'tea' })),
  ).toMatchObject([{ path: ['slug'] }])
  await shop.addProduct('sencha', { categoryId: id, status: 'draft' })
  const edit = { intent: 'update', id, version: 1, name: 'Green tea', slug: '' }
  await ok(call(changeCategory, edit))
  expect(await refused(call(changeCategory, edit))).toMatchObject([{ name: 'StaleForm' }])
  expect(await shop.db.category.findMany()).toMatchObject([{ slug: 'green-tea' }])
  expect((await ok(call(listCategories))).categories).toEqual([
    { id, name: 'Green tea', above: [], productCount: 1 },
  ])

  const coupon = await ok(call(addCoupon, { ...SALE, categoryId: id }))
  expect(await refused(call(changeCategory, { intent: 'delete', id }))).toMatchObject([
    { name: 'WrongState', message: expect.stringContaining('The coupon SALE') },
  ])
  await ok(call(changeCoupon, { intent: 'delete', id: coupon.id }))
  await ok(call(changeCategory, { intent: 'delete', id }))
  expect(await shop.db.product.findMany()).toMatchObject([{ categoryId: null }])
  expect(pathsOf(await refused(call(addCoupon, { ...SALE, categoryId: id })))).toEqual([
    'categoryId',
  ])
})

test('the gift is found, chosen and switched off, and its absence is reported', async () => {
  const { shop, call } = await createAdmin()
  const { candidates, promotion } = await ok(call(getGiftSettings, { q: 'magical large' }))
  expect(candidates[0].name).toBe('Magical T-Shirt (Large)')
  const { id } = candidates[0]
  const read = async () => (await ok(call(getGiftSettings))).promotion

  const form = {
    intent: 'update',
    version: promotion.version,
    giftVariantId: id,
    giftThreshold: '80',
  }
  await ok(call(changeGiftSettings, form))
  expect(await read()).toMatchObject({ threshold: 8000, gift: { id, isSoldOut: false } })
  expect(await refused(call(changeGiftSettings, form))).toMatchObject([{ name: 'StaleForm' }])

  await shop.write((db) => db.variant.delete({ where: { id } }))
  const { version, ...deleted } = await read()
  expect(deleted).toMatchObject({ gift: null, wasDeleted: true })
  expect(pathsOf(await refused(call(changeGiftSettings, { ...form, version })))).toEqual([
    'giftVariantId',
  ])
  await ok(call(changeGiftSettings, { ...form, version, giftVariantId: '' }))
  expect(await read()).toMatchObject({ gift: null, wasDeleted: false })
})
