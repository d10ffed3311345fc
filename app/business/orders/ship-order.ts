import type { WriteContext } from '~/business/core/context'
import type { Shipment } from '~/business/core/database'
import { StaleForm } from '~/business/core/errors'
import { assign, fail, InputError, named, pipe, tap } from '~/compose/with-context'
import type { DeliveryKind } from './delivery'
import type { Order, PaidOrder } from './order'
import { queueOrderEvents } from './publish-order'
import { recordEvent } from './record-event'
import { announceShipment } from './shipments/announce-shipment'
import { chooseUnits } from './shipments/choose-units'
import {
  countLeftToShip,
  countUnits,
  hasLeftToShip,
  hasShipments,
  listLeftToShip,
  pickLines,
  type Units,
} from './shipments/left-to-ship'
import { findShipmentKind, readShipments } from './shipments/shipment'
import type { ShipmentForm } from './shipments/shipment-forms'
import { changeStatus } from './states'

type Request = ShipmentForm & { order: PaidOrder }

/** Without this, a form that ships 1 of 3 would ship another each time that it is sent. */
async function confirmNotStale({ order, shipmentCount }: Request, context: WriteContext) {
  if (shipmentCount === null || shipmentCount === (await readShipments(order, context)).length)
    return
  const message =
    'A shipment was made after this form was opened, so nothing more has shipped. Look at the order’s shipments before you send it again.'
  return fail(new StaleForm(message))
}

/** Lines that need no shipping go with the last of the others, so they never keep an order open. */
function planUnits({ order, lines }: Request) {
  const left = listLeftToShip(order)
  if (!lines) return left
  const { units, errors } = chooseUnits(
    { order, lines },
    { countLeft: countLeftToShip, explain: (most) => `At most ${most} of these can be shipped.` },
  )
  if (errors.length > 0) return fail(...errors)
  if (units.length === 0) return fail(new InputError('Enter how many to ship.', ['lines']))
  const countGoods = (some: Units): number =>
    countUnits(pickLines(order, some).filter((line) => line.requiresShipping))
  return countGoods(units) > 0 && countGoods(units) === countGoods(left) ? left : units
}

async function saveShipment(request: Request & { units: Units }, { db, now }: WriteContext) {
  const { order, units, carrier, trackingNumber, trackingUrl } = request
  for (const { lineId, quantity } of units) {
    await db.orderLine.updateMany({
      where: { id: lineId },
      data: { shippedQuantity: { increment: quantity } },
    })
  }
  const data = { orderId: order.id, lines: units, carrier, trackingNumber, trackingUrl }
  return db.shipment.create({ data: { ...data, createdAt: now() } })
}

const EVENTS: Record<DeliveryKind, string> = {
  parcel: 'Shipped',
  pickup: 'Ready for pickup',
  none: 'Completed',
}

/** The order stays paid until nothing is left to ship. */
async function markShipped(flow: { order: PaidOrder; shipment: Shipment }, context: WriteContext) {
  const { shipment } = flow
  const where = { orderId: flow.order.id }
  const lines = await context.db.orderLine.findMany({ where, orderBy: { id: 'asc' } })
  const order = { ...flow.order, lines }
  const isPart = hasShipments(flow.order) || hasLeftToShip(order)
  const event = [
    EVENTS[findShipmentKind(order, pickLines(order, shipment.lines))],
    isPart && ` (${countUnits(shipment.lines)} of ${countUnits(lines)} items)`,
    shipment.trackingNumber && `, with tracking number ${shipment.trackingNumber}`,
  ]
  await recordEvent(order, event.filter(Boolean).join(''), context)

  const trackingNumber = shipment.trackingNumber || order.trackingNumber
  return hasLeftToShip(order)
    ? changeStatus(order, 'shipPart', { trackingNumber }, context)
    : changeStatus(order, 'ship', { trackingNumber, shippedAt: shipment.createdAt }, context)
}

function publishShipment({ order }: { order: Order }, context: WriteContext): Promise<void> {
  const type = order.status === 'shipped' ? 'order.shipped' : 'order.updated'
  return queueOrderEvents(type, [order.id], context)
}

export const shipOrder = named(
  'shipOrder',
  pipe(
    tap(confirmNotStale),
    assign({ units: planUnits }),
    assign({ shipment: saveShipment }),
    assign({ order: markShipped }),
    tap(announceShipment),
    tap(publishShipment),
  ),
)
