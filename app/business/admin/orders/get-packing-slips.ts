// A slip goes into the parcel, so it is in the shop's language, and has no prices and no staff notes.
import * as z from 'zod'
import { sayMoment } from '~/business/core/calendar'
import type { Context } from '~/business/core/context'
import type { OrderLine, Shipment } from '~/business/core/database'
import { blankOr, id } from '~/business/core/fields'
import { findTranslator } from '~/business/core/language/languages'
import { requireStaff } from '~/business/core/permissions'
import { toOrderId, toOrderNumber, WITH_LINES, type Order } from '~/business/orders/order'
import { listLeftToShip, pickLines, type Units } from '~/business/orders/shipments/left-to-ship'
import { mayStillShip } from '~/business/orders/states'
import { toAddressLines } from '~/business/pricing/delivery/address-lines'
import { pipe, withSchema } from '~/compose/with-context'
import { orderNumbers } from './order-numbers'

const slipChoice = z.object({ numbers: orderNumbers, shipment: blankOr(id()) })

type Packed = Order & { shipments: Shipment[] }

/** Of the shipment, if one is named. Otherwise what is left to pack, or at last all that has gone. */
function chooseContents(order: Packed, shipment: number | null): Units {
  if (shipment) return order.shipments[shipment - 1]?.lines ?? []
  if (mayStillShip(order)) return listLeftToShip(order)
  return order.lines.map((line) => ({ lineId: line.id, quantity: line.shippedQuantity }))
}

function explainNoSlip(order: Packed | undefined, shipment: number | null): string {
  if (!order) return 'it does not exist'
  if (order.erasedAt) return 'its customer was erased'
  if (shipment && !order.shipments[shipment - 1]) return 'it has no such shipment'
  return mayStillShip(order) || order.shippedAt
    ? 'it has nothing to pack'
    : `it was ${order.status}`
}

/** For the screen only. */
function listWarnings(order: Order): string[] {
  const number = toOrderNumber(order)
  return [
    ...(order.status === 'awaiting_payment' ? [`Order ${number} has not been paid.`] : []),
    ...(order.alert ? [`Order ${number} needs your attention.`] : []),
  ]
}

function writeSlip(order: Packed, lines: OrderLine[], shipment: number | null, { shop }: Context) {
  const t = findTranslator(shop.locale)
  const number = toOrderNumber(order)
  const date = t.write(sayMoment(order.createdAt, 'date', shop))
  const isPart = order.lines.some(
    ({ id, quantity, requiresShipping }) =>
      requiresShipping && lines.find((line) => line.id === id)?.quantity !== quantity,
  )
  return {
    number,
    title: t('Packing slip'),
    facts: [
      t('Ordered on {date}', { date }),
      shipment ? t('Shipment {number}', { number: shipment }) : '',
      order.shippingMethod,
      order.testMode ? t('Test order') : '',
    ].filter(Boolean),
    addressHeading: order.pickupPlace ? t('For pickup by') : t('Ship to'),
    addressLines: [...toAddressLines(order.address, t.locale), order.address.phone ?? ''].filter(
      Boolean,
    ),
    columns: { item: t('Item'), sku: t('SKU'), quantity: t('Quantity') },
    lines: lines.map(({ name, variantName, sku, quantity }) => ({
      name,
      variantName,
      sku,
      quantity,
    })),
    remark: isPart ? t('This is a part of your order.') : '',
    noteHeading: t('Your note'),
    note: order.note,
  }
}

async function writeSlips({ numbers, shipment }: z.output<typeof slipChoice>, context: Context) {
  const { db, shop } = context
  const orders = await db.order.findMany({
    where: { id: { in: numbers.map(toOrderId) } },
    include: { ...WITH_LINES, shipments: { orderBy: { id: 'asc' } } },
  })
  const slips = []
  const warnings = []
  for (const number of numbers) {
    const order = orders.find(({ id }) => id === toOrderId(number))
    const contents =
      order && !order.erasedAt ? pickLines(order, chooseContents(order, shipment)) : []
    const goods = contents.filter((line) => line.requiresShipping && line.quantity > 0)
    if (order && goods.length > 0) {
      slips.push(writeSlip(order, goods, shipment, context))
      warnings.push(...listWarnings(order))
    } else warnings.push(`Order ${number} has no slip: ${explainNoSlip(order, shipment)}.`)
  }
  const language = findTranslator(shop.locale).locale
  return {
    seller: { name: shop.name, details: shop.businessDetails },
    language,
    numbers,
    slips,
    warnings,
  }
}

export const getPackingSlips = pipe(requireStaff, withSchema(slipChoice)(writeSlips))
