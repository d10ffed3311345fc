import { nameItem } from '~/business/catalog/product'
import type { WriteContext } from '~/business/core/context'
import { joinWordings, say, type Phrase } from '~/business/core/language/phrase'
import { findDeliveryKind, type DeliveryKind } from '../delivery'
import { describeArrival, describePickup } from '../delivery-mail'
import { toOrderNumber } from '../order'
import { mailBuyer } from '../order-mail'
import { findTrackingUrl } from './carriers'
import { hasLeftToShip, pickLines } from './left-to-ship'
import { findShipmentKind, readShipments, type OrderShipment } from './shipment'

/** For each kind of delivery, the subject and the first sentence. */
type News = (names: { number: number; shop: string }) => Record<DeliveryKind, [Phrase, Phrase]>

const wordWhole: News = ({ number, shop }) => ({
  parcel: [
    say('Your order {number} has shipped', { number }),
    say('Your order from {shop} is on its way.', { shop }),
  ],
  pickup: [
    say('Your order {number} is ready for pickup', { number }),
    say('Your order from {shop} is ready for you to pick up.', { shop }),
  ],
  none: [
    say('Your order {number} is complete', { number }),
    say('Your order from {shop} is complete.', { shop }),
  ],
})

const wordPart: News = ({ number, shop }) => ({
  parcel: [
    say('Items from your order {number} have shipped', { number }),
    say('These items from {shop} are on their way.', { shop }),
  ],
  pickup: [
    say('Items from your order {number} are ready for pickup', { number }),
    say('These items from {shop} are ready for you to pick up.', { shop }),
  ],
  none: [
    say('Items from your order {number} are complete', { number }),
    say('These items from {shop} are complete.', { shop }),
  ],
})

export async function announceShipment(
  { order, shipment }: OrderShipment,
  context: WriteContext,
): Promise<void> {
  const { carrier, trackingNumber, createdAt } = shipment
  const lines = pickLines(order, shipment.lines)
  const kind = findShipmentKind(order, lines)
  const isWhole = !hasLeftToShip(order) && (await readShipments(order, context)).length === 1
  const names = { number: toOrderNumber(order), shop: context.shop.name }
  const [subject, news] = (isWhole ? wordWhole : wordPart)(names)[kind]
  const tracking = [
    carrier && say('Carrier: {carrier}', { carrier }),
    trackingNumber && say('Tracking number: {trackingNumber}', { trackingNumber }),
  ]
  const url = findTrackingUrl(shipment)
  const asShipped = { ...order, status: 'shipped', shippedAt: createdAt } as const
  const body = [
    { text: joinWordings([news, ...tracking], '\n') },
    ...(url ? [{ label: say('Track your parcel'), url }] : []),
    ...(kind === findDeliveryKind(order)
      ? [...describeArrival(asShipped, context), ...describePickup(order)]
      : []),
    { rows: lines.map((line): [string, string] => [nameItem(line), `× ${line.quantity}`]) },
    ...(order.status === 'paid' ? [{ text: say('We will write again about the rest.') }] : []),
  ]
  await mailBuyer(order, { kind: 'orderShipped', subject, body }, context)
}
