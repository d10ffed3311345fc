import { expect, test } from 'vitest'
import { exportOrders, getPackingSlips, listOrders } from '~/business/admin/orders'
import { expectAgreement } from '../support/invariants'
import { ok, refused } from '../support/shop'
import { createCardShop } from '../support/stripe-shop'

/** 3 lamps and 2 mugs, paid. `units(1, 2)` names one lamp and both mugs. */
async function buyBoth(shop, method = 'stripe') {
  const items = [
    [shop.lamp, 3],
    [shop.mug, 2],
  ]
  const order = await shop.buy(method, await shop.makeCart(items, { code: null }))
  const { lines } = await shop.read(order)
  const units = (...counts) => counts.map((quantity, at) => ({ lineId: lines[at].id, quantity }))
  const ship = (counts, fields = {}, on = shop) =>
    shop.change(order, 'ship', { lines: counts && units(...counts), ...fields }, on)
  const countShipped = async () =>
    (await shop.read(order)).lines.map((line) => line.shippedQuantity)
  return { order, units, ship, countShipped }
}

const listShippingMail = (shop) =>
  shop.db.mail.findMany({ where: { kind: 'orderShipped' }, orderBy: { id: 'asc' } })

test('an order ships in parts, each with its tracking, mail and slip, and is paid until the last', async () => {
  const shop = await createCardShop()
  const staff = async (read, input) => ok(read(input, await shop.asSystem()))
  const { order, ship } = await buyBoth(shop)
  const readSlip = async (shipment) =>
    (await staff(getPackingSlips, { numbers: [order.number], shipment })).slips[0].lines.map(
      ({ quantity, name }) => `${quantity} ${name}`,
    )

  expect(await ok(ship([1, ''], { carrier: 'ups', trackingNumber: '1Z 9&9' }))).toMatchObject({
    message: 'Shipped 1 item with UPS. 4 items to go.',
  })
  const url = 'https://www.ups.com/track?tracknum=1Z9%269'
  expect(await shop.view(order)).toMatchObject({
    status: 'paid',
    shippedAt: null,
    expectedShippingDate: null,
    shipments: [
      { number: 1, carrier: 'UPS', trackingUrl: url, lines: [{ name: 'lamp', quantity: 1 }] },
    ],
  })
  expect((await staff(listOrders, {})).orders).toMatchObject([{ isPartlyShipped: true }])
  expect([await readSlip(1), await readSlip()]).toEqual([['1 lamp'], ['2 lamp', '2 mug']])
  expect(await refused(shop.change(order, 'cancel'))).toMatchObject([
    { name: 'WrongState', message: expect.stringContaining('Refund what has not shipped') },
  ])

  await ok(ship(undefined, { trackingNumber: 'SECOND' }))
  expect(await shop.view(order)).toMatchObject({
    status: 'shipped',
    trackingNumber: 'SECOND',
    shipments: [{}, { trackingUrl: null, lines: [{ quantity: 2 }, { quantity: 2 }] }],
  })
  expect(await readSlip()).toEqual(['3 lamp', '2 mug'])
  expect(await listShippingMail(shop)).toMatchObject([
    {
      subject: 'Items from your order 1001 have shipped',
      body: expect.arrayContaining([
        { label: 'Track your parcel', url },
        { rows: [['lamp', '× 1']] },
        { text: 'We will write again about the rest.' },
      ]),
    },
    { body: expect.not.arrayContaining([{ text: 'We will write again about the rest.' }]) },
  ])
  let csv = ''
  for await (const chunk of (await staff(exportOrders, {})).chunks) csv += chunk
  expect(csv).toContain('"1Z 9&9\nSECOND"')
  await expectAgreement(shop)

  // The form sends back the link that the shop built for the old number.
  const correct = (fields) => shop.change(order, 'correctShipment', { shipment: 1, ...fields })
  await ok(correct({ trackingNumber: '1Z77', trackingUrl: url, notify: 'on' }))
  expect(JSON.stringify((await listShippingMail(shop))[2].body)).toContain('tracknum=1Z77')
  await ok(correct({ shipment: 2, trackingNumber: '', trackingUrl: 'http://carrier.example/2' }))
  expect(await listShippingMail(shop)).toHaveLength(3)
  expect(await shop.view(order)).toMatchObject({
    trackingNumber: '1Z77',
    shipments: [{ carrier: 'UPS' }, { trackingUrl: 'http://carrier.example/2' }],
  })
  for (const trackingUrl of ['javascript:alert(1)', 'carrier.example/1', 'https://a b', 'https://'])
    expect(await refused(correct({ trackingUrl }))).toMatchObject([{ path: ['trackingUrl'] }])
  expect(await refused(correct({ shipment: 3 }))).toMatchObject([{ path: ['shipment'] }])
})

test('nothing ships twice: not from a repeated or stale form, two instances, or a line named twice', async () => {
  const shop = await createCardShop()
  const { order, units, ship, countShipped } = await buyBoth(shop)
  const atOnce = await Promise.all(
    [shop, shop.other].map((on) => ship([1], { shipmentCount: 0 }, on)),
  )
  expect(atOnce.flatMap(({ errors }) => errors.map(({ name }) => name))).toEqual(['StaleForm'])
  expect(await refused(ship([0, 1], { shipmentCount: '0' }))).toMatchObject([{ name: 'StaleForm' }])

  for (const [lines, message] of [
    [units(3), 'At most 2 of these can be shipped.'],
    [[...units(2), ...units(2)], 'This line is named twice.'],
    [[{ lineId: 999_999, quantity: 1 }], 'This order has no line with the id 999999.'],
    [units(0, ''), 'Enter how many to ship.'],
    [[], 'Enter how many to ship.'],
    [units(-1), expect.stringContaining('whole number')],
  ])
    expect(await refused(shop.change(order, 'ship', { lines }))).toMatchObject([{ message }])
  expect(await countShipped()).toEqual([1, 0])

  await Promise.all([shop, shop.other].map((on) => ship([2], {}, on)))
  expect(await countShipped()).toEqual([3, 0])
  await expectAgreement(shop)
})

test('a refund takes unshipped units first, a return does not, and a failed one gives them back', async () => {
  const shop = await createCardShop()
  const { order, units, ship, countShipped } = await buyBoth(shop)
  const refund = (counts, fields) =>
    shop.refund(order, { by: 'lines', lines: units(...counts), ...fields })
  await ok(ship([1]))

  expect(await refused(refund([2], { isReturn: true }))).toMatchObject([
    { message: 'At most 1 of these can be refunded as shipped.' },
  ])
  expect(await ok(refund([1], { isReturn: true }))).toMatchObject({ message: 'Refunded $30.00.' })
  await ok(refund([1], { restock: true }))
  expect(await refused(ship([2]))).toMatchObject([
    { message: 'At most 1 of these can be shipped.' },
  ])
  await ok(ship([1]))

  // The mugs are all that is left, so refunding them finishes the order.
  shop.stripe.settings.refundStatus = 'pending'
  expect(await ok(shop.refund(order, { by: 'unshipped', restock: true }))).toMatchObject({
    message: 'Started a refund of $20.00. Stripe has not confirmed it yet.',
  })
  const { status, shippedAt, shipments } = await shop.view(order)
  expect([status, shippedAt]).toEqual(['shipped', shipments[1].createdAt])
  expect(await refused(ship())).toMatchObject([{ name: 'WrongState' }])
  expect(await refused(shop.refund(order, { by: 'unshipped' }))).toMatchObject([
    { name: 'WrongState' },
  ])

  shop.stripe.finishRefund(shop.stripe.refunds[2].id, 'failed')
  await shop.deliverAll()
  expect(await shop.read(order)).toMatchObject({
    status: 'paid',
    shippedAt: null,
    alert: expect.stringContaining('unshipped items are waiting to be shipped again'),
  })
  await ok(ship())
  expect(await countShipped()).toEqual([2, 2])

  // A return that fails leaves nothing more to ship.
  shop.stripe.finishRefund(shop.stripe.refunds[0].id, 'failed')
  await shop.deliverAll()
  expect((await shop.view(order)).status).toBe('shipped')
  expect(await shop.countHeld()).toMatchObject({ stock: 8 })
  await expectAgreement(shop)
})

test('what needs no shipping keeps no order open, pickup goes in parts, and refunded items never ship', async () => {
  const shop = await createCardShop()
  const change = (table, where, data) => shop.write((db) => db[table].updateMany({ where, data }))
  await change('variant', { id: shop.mug.id }, { requiresShipping: false })
  const mixed = await buyBoth(shop, 'manual')
  await ok(mixed.ship([2]))
  await ok(mixed.ship([1]))
  expect(await mixed.countShipped()).toEqual([3, 2])

  const download = await buyBoth(shop, 'manual')
  await ok(shop.refund(download.order, { by: 'lines', lines: download.units(3), restock: true }))
  expect(await ok(download.ship())).toMatchObject({ message: 'Marked 2 items as completed.' })
  expect((await listShippingMail(shop)).at(-1).subject).toBe('Your order 1002 is complete')

  await change('shippingMethod', {}, { pickupPlace: 'The counter', price: 500 })
  const pickup = await buyBoth(shop, 'manual')
  expect(await ok(pickup.ship([1]))).toMatchObject({
    message: 'Marked 1 item as ready for pickup. 4 items to go.',
  })
  expect((await listShippingMail(shop)).at(-1).body).toContainEqual({
    text: 'Pick up at:\nThe counter',
  })

  // Only the shipping is still paid for.
  const emptied = await buyBoth(shop, 'manual')
  await ok(shop.refund(emptied.order, { by: 'lines', lines: emptied.units(3, 2) }))
  expect(await refused(emptied.ship())).toMatchObject([
    { message: 'Order 1004 has had all its items refunded, so there is nothing to ship.' },
  ])
  expect(await ok(shop.change(emptied.order, 'cancel'))).toMatchObject({
    message: 'Cancelled the order. Refunded $5.00. Send the money back yourself.',
  })
})
