import type { WriteContext } from '~/business/core/context'
import { fail, InputError, named, pipe, tap, when } from '~/compose/with-context'
import type { Order } from '../order'
import { publishUpdate } from '../publish-order'
import { recordEvent } from '../record-event'
import { announceShipment } from './announce-shipment'
import { buildTrackingUrl } from './carriers'
import { readShipments, type OrderShipment } from './shipment'
import type { TrackingForm } from './shipment-forms'

export type CorrectedShipment = OrderShipment & { shipmentNumber: number; notify: boolean }

async function saveTracking(
  { order, ...form }: TrackingForm & { order: Order },
  context: WriteContext,
) {
  const { db } = context
  const shipments = await readShipments(order, context)
  const old = shipments[form.shipment - 1]
  if (!old) return fail(new InputError('This order has no such shipment.', ['shipment']))

  const { carrier = old.carrier, trackingNumber = old.trackingNumber } = form
  const { trackingUrl: url = old.trackingUrl } = form
  // A link that the shop built comes back with the form, and must follow the new number.
  const data = { carrier, trackingNumber, trackingUrl: url === buildTrackingUrl(old) ? '' : url }
  if (
    carrier === old.carrier &&
    trackingNumber === old.trackingNumber &&
    data.trackingUrl === old.trackingUrl
  )
    return fail(new InputError('This is the tracking that the shipment already has.'))
  const shipment = await db.shipment.update({ where: { id: old.id }, data })
  const newest = shipments.with(form.shipment - 1, shipment).findLast((one) => one.trackingNumber)
  const latest = { trackingNumber: newest?.trackingNumber ?? null }
  await db.order.updateMany({ where: { id: order.id }, data: latest })
  await recordEvent(order, `Tracking of shipment ${form.shipment} corrected`, context)
  return {
    order: { ...order, ...latest },
    shipment,
    shipmentNumber: form.shipment,
    notify: form.notify,
  }
}

async function mailAgain(flow: CorrectedShipment, context: WriteContext): Promise<void> {
  await announceShipment(flow, context)
  await recordEvent(flow.order, `Mail sent again: Shipment ${flow.shipmentNumber}`, context)
}

const shouldNotify = ({ notify }: CorrectedShipment): boolean => notify

export const correctTracking = named(
  'correctTracking',
  pipe(saveTracking, when(shouldNotify, tap(mailAgain)), tap(publishUpdate)),
)
