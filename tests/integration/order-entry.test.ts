import { expect, test } from 'vitest'
import { enterOrder, getOrderEntry } from '~/business/admin/order-entry'
import { getOrderDetails } from '~/business/admin/orders'
import { addUser } from '../support/accounts'
import { createShop, DE, ok, refused } from '../support/shop'

async function openDesk() {
  const shop = await createShop()
  const { user, loginToken } = await addUser(shop, 'staff')
  const [shirt, sticker] = [
    await shop.findVariant('magical-t-shirt'),
    await shop.findVariant('atom-sticker'),
  ]
  const own = await shop.fillCart([[sticker, 3]], { visitor: { loginToken } })
  const run = async (work, input) =>
    work(input, await shop.asVisitor({ loginToken, cartToken: own.token }))
  const enter = (intent, fields) => run(enterOrder, { intent, ...fields })
  async function prepare(variant = shirt) {
    const { token: cartToken } = await ok(enter('add', { variantId: variant.id, quantity: 2 }))
    const cart = await ok(
      enter('setAddress', { cartToken, email: 'caller@example.com', address: DE }),
    )
    return { cartToken, expectedTotal: cart.totals.total }
  }
  return { ...shop, user, shirt, sticker, own, run, enter, prepare }
}

test('an entered order is the customer’s, names who entered it, and is placed once', async () => {
  const desk = await openDesk()
  const { db, user, enter, run } = desk
  await desk.write(async (db) => {
    await db.shop.updateMany({
      data: { manualPayment: false, payLaterCeiling: 1, giftThreshold: 0 },
    })
    await db.user.updateMany({ data: { wantsGift: true } })
  })
  const readOwnCart = () => db.cart.findUnique({ where: { token: desk.own.token } })
  const ownBefore = await readOwnCart()
  expect(await ok(run(getOrderEntry, {}))).toMatchObject({
    cart: { lines: [], email: null },
    checkout: null,
  })

  const { cartToken, expectedTotal: before } = await desk.prepare()
  await ok(enter('applyCoupon', { cartToken, code: '10OFF' }))
  const stale = enter('place', { cartToken, expectedTotal: before, paid: false })
  expect(await refused(stale)).toMatchObject([{ name: 'TotalChanged' }])
  const form = { cartToken, expectedTotal: 3114 }
  expect(await refused(enter('place', form))).toMatchObject([{ path: ['paid'] }])
  const twice = [1, 2].map(() =>
    ok(enter('place', { ...form, paid: 'false', paymentMethod: 'test' })),
  )
  const placed = { number: 1001, status: 'awaiting_payment', paymentMethod: 'manual' }
  expect(await Promise.all(twice)).toMatchObject([placed, placed])

  const [order, ...others] = await db.order.findMany({ include: { lines: true } })
  expect(others).toEqual([])
  expect(order).toMatchObject({
    userId: null,
    email: 'caller@example.com',
    lines: [{ quantity: 2 }],
  })
  expect(await readOwnCart()).toEqual(ownBefore)
  expect(await db.cart.findUnique({ where: { token: cartToken } })).toMatchObject({ userId: null })
  expect((await desk.findVariant('magical-t-shirt')).stock).toBe(998)
  expect((await ok(run(getOrderDetails, placed))).timeline).toMatchObject([
    { message: 'Placed for the customer', actor: `${user.name} (${user.email})` },
  ])
  const mails = await db.mail.findMany({ where: { to: order.email } })
  expect(mails).toMatchObject([{ kind: 'orderConfirmation', invoiceId: null }])
  expect(JSON.stringify(mails[0].body)).toContain(`/orders/${order.token}`)
  expect(await ok(run(getOrderEntry, { cartToken }))).toMatchObject({ placedNumber: 1001 })

  const paid = await ok(enter('place', { ...(await desk.prepare()), paid: true }))
  expect(paid.status).toBe('paid')
  const [mail, ...more] = await db.mail.findMany({ where: { orderId: 2, to: order.email } })
  expect([mail.invoiceId, more]).toEqual([(await db.invoice.findFirstOrThrow()).id, []])
  expect(JSON.stringify(mail.body)).not.toContain('Please pay')
  expect((await ok(run(getOrderDetails, paid))).payments).toMatchObject([{ method: 'manual' }])
})

test('staff find a variant by name or SKU, and stock holds them but no rate limit does', async () => {
  const desk = await openDesk()
  const find = async (q) => (await ok(desk.run(getOrderEntry, { q }))).search
  // More newer products than one page holds, whose SKUs all start with the one that is wanted.
  for (let index = 0; index < 30; index++) {
    const { id } = await desk.addProduct(`bolt-${index}`)
    await desk.write((db) =>
      db.variant.updateMany({ where: { id }, data: { sku: `BX-1${index || ''}` } }),
    )
  }
  await desk.addProduct('hidden-bolt', { status: 'draft' })
  const bolts = await find('bx-1')
  expect([bolts.variants[0].name, bolts.isAll]).toEqual(['bolt-0', false])
  expect((await find('magical large')).variants[0]).toMatchObject({ price: 1299 })
  expect((await find('hidden')).variants).toEqual([])

  const print = await desk.findVariant('limited-print')
  expect(await refused(desk.enter('add', { variantId: print.id, quantity: 6 }))).toMatchObject([
    { name: 'OutOfStock' },
  ])
  const counted = await desk.db.rateLimit.findMany()
  for (let count = 0; count < 12; count++)
    await ok(desk.enter('place', { ...(await desk.prepare(desk.sticker)), paid: false }))
  expect(await desk.db.rateLimit.findMany()).toEqual(counted)
})
