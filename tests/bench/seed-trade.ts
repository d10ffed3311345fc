// Two years of paid orders with their invoices: 1 to 3 lines each, 6 countries, and 1 in 20 refunded in part.
import { sum } from '~/business/core/money/arithmetic'
import { addTime, DAY } from '~/business/core/time'
import { createToken } from '~/business/core/tokens'
import { applyTax } from '~/business/pricing/tax/apply-tax'
import { sumByRate, toTaxAtRate } from '~/business/pricing/tax/tax-by-rate'
import { parseConfig } from '~/server/config'
import { openShop } from '~/server/open-shop'
import { insertRows, pick, pickBelow, settle } from './seed'

const BATCH = 1000
const RATES = { US: [0], DE: [19, 7], FR: [20, 5.5], NL: [21, 9], IT: [22, 10], ES: [21, 10] }
/** As large as a real one, since that decides how many rows share a page of the database. */
const PRINTOUT = { title: 'Invoice', notes: ['x'.repeat(1200)] }

const add = (rows, name) => sum(rows.map((row) => row[name]))
const charge = (amount, percent) => applyTax(amount, percent * 10_000, { pricesIncludeTax: false })

function draftOrder(paidAt, variantIds) {
  const country = pick(Object.keys(RATES))
  const lines = Array.from({ length: 1 + pickBelow(3) }, () => {
    const unitPrice = 500 + pickBelow(20_000)
    return {
      ...{ variantId: pick(variantIds), slug: 'item', name: 'Item', variantName: 'S' },
      ...{ quantity: 1, stockTaken: 1, unitPrice, discount: 0 },
      ...charge(unitPrice, pick(RATES[country])),
    }
  })
  const shipping = charge(499, RATES[country][0])
  const charges = [...lines, shipping]
  const isRefunded = pickBelow(20) === 0
  const order = {
    ...{ token: createToken(), status: 'shipped', email: 'buyer@example.com', searchText: 'buyer' },
    ...{ address: { name: 'A Buyer', country }, shippingMethod: 'Post', paymentMethod: 'manual' },
    ...{ currency: 'USD', pricesIncludeTax: false, taxRate: shipping.taxRate, discount: 0 },
    ...{ subtotal: add(lines, 'unitPrice'), shipping: 499, shippingTax: shipping.tax },
    ...{ tax: add(charges, 'tax'), total: add(charges, 'total') },
    ...{ taxes: sumByRate(charges.map(toTaxAtRate)), refunded: isRefunded ? lines[0].total : 0 },
    ...{ createdAt: paidAt, updatedAt: paidAt, paidAt },
  }
  return { order, lines }
}

function draftDocument({ orderId, order }, taxes, refundId = null) {
  const [prefix, kind] = refundId ? ['CN-', 'credit_note'] : ['INV-', 'invoice']
  const shared = { kind, testMode: false, issuedAt: order.paidAt, country: order.address.country }
  const [net, tax] = [add(taxes, 'net'), add(taxes, 'tax')]
  return {
    taxes: taxes.map((part) => ({ ...part, ...shared })),
    row: {
      ...{ ...shared, number: prefix + orderId, prefix, serial: orderId, printout: PRINTOUT },
      ...{ orderId, refundId, position: refundId ? 2 : 1 },
      ...{ net, tax, total: net + tax, shipping: refundId ? 0 : 499 },
    },
  }
}

async function saveTrade(db, drafts) {
  const orderIds = await insertRows(
    db,
    'Order',
    drafts.map(({ order }) => order),
  )
  const saved = drafts.map((draft, index) => ({ ...draft, orderId: orderIds[index] }))
  const lines = saved.flatMap(({ lines, orderId }) => lines.map((line) => ({ ...line, orderId })))
  const lineIds = await insertRows(db, 'OrderLine', lines)

  const refunded = saved.filter(({ order }) => order.refunded > 0)
  const refunds = refunded.map(
    ({ orderId, order: { refunded: amount, paidAt }, lines: [line] }) => ({
      ...{ orderId, amount, key: createToken(), status: 'succeeded', createdAt: paidAt },
      lines: [
        {
          lineId: lineIds[lines.findIndex((each) => each.orderId === orderId)],
          quantity: 1,
          amount,
        },
      ],
      taxes: [toTaxAtRate(line)],
    }),
  )
  const refundIds = await insertRows(db, 'Refund', refunds)

  const documents = [
    ...saved.map((each) => draftDocument(each, each.order.taxes)),
    ...refunds.map(({ taxes: [{ rate, net, tax }] }, index) =>
      draftDocument(refunded[index], [{ rate, net: -net, tax: -tax }], refundIds[index]),
    ),
  ]
  const ids = await insertRows(
    db,
    'Invoice',
    documents.map(({ row }) => row),
  )
  await db.invoiceTax.createMany({
    data: documents.flatMap(({ taxes }, index) =>
      taxes.map((part) => ({ ...part, invoiceId: ids[index] })),
    ),
  })
}

export async function seedTrade({ env, variantIds }, orders) {
  const shop = await openShop(parseConfig('demo', env))
  const findTime = (index) => addTime(new Date(), -730 * DAY * (1 - index / orders))
  for (let from = 0; from < orders; from += BATCH) {
    const drafts = Array.from({ length: BATCH }, (_, n) =>
      draftOrder(findTime(from + n), variantIds),
    )
    await shop.database.transact((db) => saveTrade(db, drafts))
  }
  await settle(shop)
  await shop.close()
}
