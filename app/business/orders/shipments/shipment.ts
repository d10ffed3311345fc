import { groupBy } from '~/business/core/collections'
import type { Context } from '~/business/core/context'
import type { OrderLine, Shipment } from '~/business/core/database'
import { findDeliveryKind, type DeliveryKind } from '../delivery'
import type { Order } from '../order'
import { findTrackingUrl } from './carriers'
import { hasLeftToShip, hasShipments, pickLines } from './left-to-ship'

/** A shipment with its order, read while the order is locked. */
export interface OrderShipment {
  order: Order
  shipment: Shipment
}

const hasAny = (order: Order): boolean => order.shippedAt !== null || hasShipments(order)

async function findShipments(orders: Order[], { db }: Context): Promise<Shipment[]> {
  const ids = orders.filter(hasAny).map(({ id }) => id)
  if (ids.length === 0) return []
  return db.shipment.findMany({ where: { orderId: { in: ids } }, orderBy: { id: 'asc' } })
}

/** Oldest first. A shipment's place in this list, from 1, is its number. */
export async function readShipments(
  order: Order & { shipments?: Shipment[] },
  context: Context,
): Promise<Shipment[]> {
  return order.shipments ?? findShipments([order], context)
}

/** For orders that are only shown: `readShipments` then asks no more. */
export async function attachShipments<Shown extends Order>(orders: Shown[], context: Context) {
  const byOrder = groupBy(await findShipments(orders, context), ({ orderId }) => `${orderId}`)
  return orders.map((order) => ({ ...order, shipments: byOrder.get(`${order.id}`) ?? [] }))
}

/** When the last shipment left, if there is one and nothing is left to follow it. */
export async function findShippedAt(order: Order, context: Context): Promise<Date | null> {
  if (hasLeftToShip(order)) return null
  return (await readShipments(order, context)).at(-1)?.createdAt ?? null
}

/** Lines that need no shipping are only completed, even in an order that has a parcel. */
export function findShipmentKind(order: Order, lines: OrderLine[]): DeliveryKind {
  return lines.some((line) => line.requiresShipping) ? findDeliveryKind(order) : 'none'
}

export async function presentShipments(order: Order, context: Context) {
  return (await readShipments(order, context)).map((shipment, index) => {
    const lines = pickLines(order, shipment.lines)
    return {
      number: index + 1,
      createdAt: shipment.createdAt,
      delivery: findShipmentKind(order, lines),
      carrier: shipment.carrier || null,
      trackingNumber: shipment.trackingNumber || null,
      trackingUrl: findTrackingUrl(shipment) || null,
      lines: lines.map(({ variantId, sku, name, variantName, quantity }) => {
        return { variantId, sku, name, variantName, quantity }
      }),
    }
  })
}
