// What `changeOrder` gives back: the order's number, and a sentence that says what happened.
import type { Context } from '~/business/core/context'
import { formatMoney } from '~/business/core/money/format-money'
import type { DeliveryKind } from '~/business/orders/delivery'
import { toOrderNumber, type Order } from '~/business/orders/order'
import type { CorrectedShipment } from '~/business/orders/shipments/correct-tracking'
import { countUnits, listLeftToShip, pickLines } from '~/business/orders/shipments/left-to-ship'
import { findShipmentKind, type OrderShipment } from '~/business/orders/shipments/shipment'
import { explainRefund } from '~/business/payments/refunds/explain-refund'
import { CANCELLING } from '~/business/payments/refunds/refund-the-rest'

export type Report = { number: number; message: string }

export function report(order: Order, ...sentences: (string | false | null)[]): Report {
  return { number: toOrderNumber(order), message: sentences.filter(Boolean).join(' ') }
}

const countItems = (count: number): string => (count === 1 ? '1 item' : `${count} items`)

export function reportPayment(order: Order, { shop }: Context): Report {
  const total = formatMoney(order.total, { ...shop, currency: order.currency })
  return report(order, `Marked ${total} as paid.`)
}

export function reportShipment({ order, shipment }: OrderShipment): Report {
  const items = countItems(countUnits(shipment.lines))
  const left = countUnits(listLeftToShip(order))
  const done: Record<DeliveryKind, string> = {
    parcel: `Shipped ${items}${shipment.carrier && ` with ${shipment.carrier}`}.`,
    pickup: `Marked ${items} as ready for pickup.`,
    none: `Marked ${items} as completed.`,
  }
  return report(
    order,
    done[findShipmentKind(order, pickLines(order, shipment.lines))],
    left > 0 && `${countItems(left)} to go.`,
  )
}

export function reportTracking({ order, shipmentNumber, notify }: CorrectedShipment): Report {
  const mail = notify ? 'The customer is told by mail.' : 'No mail was sent.'
  return report(order, `Corrected the tracking of shipment ${shipmentNumber}.`, mail)
}

export async function reportCancellation(order: Order, context: Context): Promise<Report> {
  const refund = await context.db.refund.findFirst({
    where: { orderId: order.id, reason: CANCELLING },
    orderBy: { id: 'desc' },
    include: { payment: true },
  })
  const money = refund?.payment && explainRefund({ refund, payment: refund.payment }, context)
  return report(order, 'Cancelled the order.', money ?? 'Nothing was refunded.')
}

export const reportDismissal = (order: Order): Report => report(order, 'Dismissed the alert.')
