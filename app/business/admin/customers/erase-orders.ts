// An erased order keeps what the books need: lines, amounts, dates, and the place that was taxed.
import type { WriteContext } from '~/business/core/context'
import { createToken } from '~/business/core/tokens'
import { queueOrderEvents } from '~/business/orders/publish-order'
import { recordEvents } from '~/business/orders/record-event'
import type { Address } from '~/business/pricing/delivery/address'
import { each, named, pipe, tap } from '~/compose/with-context'
import { findOrderBatches, type OrderBatch } from './person'

function keepTaxedPlace({ country, region }: Address): Address {
  return {
    name: 'Erased customer',
    line1: '',
    line2: '',
    city: '',
    postalCode: '',
    region,
    country,
  }
}

/** Anything that someone typed, or that leads to them through a carrier or a payment page. */
async function eraseRecords({ orderIds }: OrderBatch, { db }: WriteContext): Promise<void> {
  const where = { orderId: { in: orderIds } }
  await db.mail.deleteMany({ where })
  await db.orderEvent.deleteMany({ where })
  await db.staffNote.deleteMany({ where })
  await db.webhookDelivery.deleteMany({ where })
  await db.shipment.updateMany({ where, data: { trackingNumber: '', trackingUrl: '' } })
  await db.refund.updateMany({ where, data: { reason: '' } })
  await db.payment.updateMany({ where, data: { url: null, returnUrl: null } })
}

/** Each gets a new token, since its old link would still download the invoice. */
async function eraseBuyer(
  { orderIds }: OrderBatch,
  { db, bulk, now }: WriteContext,
): Promise<void> {
  const orders = await db.order.findMany({
    where: { id: { in: orderIds } },
    select: { id: true, cartToken: true, address: true, billingAddress: true },
  })
  const cartTokens = orders.flatMap(({ cartToken }) => cartToken ?? [])
  await db.cart.deleteMany({ where: { token: { in: cartTokens } } })
  await bulk.update(
    'Order',
    orders.map(({ id, address, billingAddress }) => ({
      id,
      token: createToken(),
      cartToken: null,
      userId: null,
      email: '',
      address: keepTaxedPlace(address),
      ...(billingAddress && { billingAddress: keepTaxedPlace(billingAddress) }),
      note: '',
      searchText: '',
      trackingNumber: null,
      erasedAt: now(),
    })),
  )
}

function recordErasure({ orderIds }: OrderBatch, context: WriteContext): Promise<void> {
  return recordEvents(
    orderIds,
    'The customer’s details and the earlier timeline were erased',
    context,
  )
}

/** So that a program that keeps a copy can erase it too. */
function publishErasure({ orderIds }: OrderBatch, context: WriteContext): Promise<void> {
  return queueOrderEvents('order.updated', orderIds, context)
}

export const eraseOrders = named(
  'eraseOrders',
  pipe(
    findOrderBatches,
    each(pipe(tap(eraseRecords), tap(eraseBuyer), tap(recordErasure), publishErasure)),
  ),
)
