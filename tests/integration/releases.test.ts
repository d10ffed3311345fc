// Every database in tests/fixtures/releases was written by that release, and must open for ever.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { describe, expect, test } from 'vitest'
import { signIn } from '~/business/accounts'
import { getMail, getOutbox } from '~/business/admin/mail'
import { changeOrder, getOrderDetails } from '~/business/admin/orders'
import { getImage, listProducts } from '~/business/catalog'
import { getOrder } from '~/business/orders'
import { restore } from '~/services/backup'
import { PASSWORD } from '../support/accounts'
import { onPostgres } from '../support/database'
import { unpackDatabase } from '../support/releases'
import { createShop, ok } from '../support/shop'

const FOLDER = 'tests/fixtures/releases'

const unpack = (name) => unpackDatabase(join(FOLDER, name))

async function expectWhole(shop) {
  const [guest, staff] = [await shop.asVisitor(), await shop.asSystem()]
  const orders = await shop.db.order.findMany({ orderBy: { id: 'asc' } })
  expect(orders.map(({ status, total, refunded }) => [status, total, refunded])).toEqual([
    ['awaiting_payment', 5899, 0],
    ['paid', 5899, 0],
    ['shipped', 5899, 500],
    ['cancelled', 5899, 0],
    ['refunded', 5899, 5899],
  ])
  for (const { token } of orders) {
    const { number, lines } = await ok(getOrder({ token }, guest))
    expect(lines).toMatchObject([{ name: 'Crème mug', quantity: 2, total: 5400 }])
    await ok(getOrderDetails({ number }, staff))
  }

  expect(await shop.db.shipment.count()).toBe(1)
  expect(await ok(getOrder(orders[2], guest))).toMatchObject({
    lines: [{ shippedQuantity: 2 }],
    shipments: [
      { createdAt: orders[2].shippedAt, trackingNumber: 'TRACK-1', lines: [{ quantity: 2 }] },
    ],
  })

  const { mails } = await ok(getOutbox({}, staff))
  expect(new Set(mails.map(({ status }) => status))).toEqual(new Set(['queued', 'sent', 'failed']))
  for (const { id } of mails) await ok(getMail({ id }, staff))

  expect(await ok(listProducts({ q: 'creme' }, guest))).toMatchObject({ total: 1 })
  const { images } = await shop.db.product.findFirstOrThrow({ where: { name: 'Crème mug' } })
  const picture = await ok(getImage({ id: images[0].src.split('/').at(-1) }, guest))
  expect(await sharp(picture).metadata()).toMatchObject({ width: 64, height: 48 })

  for (const email of ['owner@example.com', 'member@example.com'])
    await ok(signIn({ email, password: PASSWORD }, guest))

  const mug = await shop.db.variant.findFirstOrThrow({ where: { product: { name: 'Crème mug' } } })
  expect(mug.stock).toBe(12)
  const [[, earlier], [since, price]] = mug.priceHistory
  expect([earlier, price]).toEqual(['unknown', mug.price])
  expect(Math.abs(since - orders[0].createdAt)).toBeLessThan(60_000)
  await ok(changeOrder({ intent: 'ship', number: 1002 }, staff))
  const cart = await shop.fillCart([[mug, 1]])
  expect(await ok(shop.place(cart, { paymentMethod: 'manual' }))).toMatchObject({ number: 1006 })
}

describe.each(readdirSync(FOLDER))('%s', (name) => {
  test.runIf(!onPostgres)('opens as the shop’s own database', async () => {
    const { env } = await unpack(name)
    await expectWhole(await createShop({ demo: false, env }))
  })

  test('is restored as a backup', async () => {
    const shop = await createShop({ demo: false })
    await restore((await unpack(name)).file, shop.config)
    await expectWhole(shop)
  })
})
