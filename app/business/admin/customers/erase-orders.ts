// An erased order keeps what the books need: lines, amounts, dates, and the place that was taxed.
import type { WriteContext } from '~/business/core/context'
import { createToken } from '~/business/core/tokens'
import { queueOrderEvents } from '~/business/orders/publish-order'
import { recordEvent } from '~/business/orders/record-event'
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
async function eraseBuyer({ orderIds }: OrderBatch, context: WriteContext): Promise<void> {
  const { db, now } = context
  for (const order of await db.order.findMany({ where: { id: { in: orderIds } } })) {
    if (order.cartToken) await db.cart.deleteMany({ where: { token: order.cartToken } })
    await db.order.updateMany({
      where: { id: order.id },
      data: {
        token: createToken(),
        cartToken: null,
        userId: null,
        email: '',
        address: keepTaxedPlace(order.address),
        billingAddress: order.billingAddress ? keepTaxedPlace(order.billingAddress) : undefined,
        note: '',
        searchText: '',
        trackingNumber: null,
        erasedAt: now(),
      },
    })
    await recordEvent(order, 'The customer’s details and the earlier timeline were erased', context)
  }
}

/** So that a program that keeps a copy can erase it too. */
function publishErasure({ orderIds }: OrderBatch, context: WriteContext): Promise<void> {
  return queueOrderEvents('order.updated', orderIds, context)
}

export const eraseOrders = named(
  'eraseOrders',
  pipe(findOrderBatches, each(pipe(tap(eraseRecords), tap(eraseBuyer), publishErasure))),
)
