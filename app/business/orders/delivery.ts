// How and when an order reaches its buyer.
import type { Context } from '~/business/core/context'
import type { DeliveryTerms } from '~/business/pricing/shipping/quote-shipping'
import type { Order } from './order'
import { hasShipments } from './shipments/left-to-ship'
import { calculateShippingDate } from './shipping-date'

/** It is `none` if there was nothing to ship. */
export type DeliveryKind = 'parcel' | 'pickup' | 'none'

/** The first and the last likely day, as `2026-12-24`. */
export type Arrival = { from: string; to: string }

export function findDeliveryKind({
  shippingMethod,
  pickupPlace,
}: Pick<Order, 'shippingMethod' | 'pickupPlace'>): DeliveryKind {
  if (pickupPlace) return 'pickup'
  return shippingMethod ? 'parcel' : 'none'
}

function addTransit(
  leaves: Date,
  timeZone: string,
  { minDays, maxDays }: DeliveryTerms,
): Arrival | null {
  if (minDays === null || maxDays === null) return null
  const after = (days: number) => calculateShippingDate(leaves, { handlingDays: days, timeZone })
  return { from: after(minDays), to: after(maxDays) }
}

/** The shop's handling days, then the method's. Null for a method that gives no estimate. */
export function estimateArrival(terms: DeliveryTerms, paidAt: Date, { shop }: Context) {
  return addTransit(new Date(calculateShippingDate(paidAt, shop)), 'UTC', terms)
}

/** For an unpaid order: if it were paid now. Once a parcel has left, it counts from that day. */
export function estimateOrderArrival(order: Order, context: Context): Arrival | null {
  const { status, paidAt, shippedAt, pickupPlace } = order
  if (status === 'awaiting_payment' || (status === 'paid' && !hasShipments(order)))
    return estimateArrival(order, paidAt ?? context.now(), context)
  if (status !== 'shipped' || !shippedAt || pickupPlace) return null
  return addTransit(shippedAt, context.shop.timeZone, order)
}
