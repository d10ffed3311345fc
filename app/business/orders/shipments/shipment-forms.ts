import * as z from 'zod'
import { MAX_QUANTITY } from '~/business/cart/cart'
import {
  blankOr,
  checkbox,
  id,
  optionalText,
  textIfSent,
  wholeNumber,
} from '~/business/core/fields'
import { orderReference } from '../lock-order'
import { spellCarrier } from './carriers'

const isWebUrl = (text: string): boolean => /^https?:\/\/\S+$/i.test(text) && URL.canParse(text)

const carrier = optionalText(60).transform(spellCarrier)
const trackingNumber = optionalText(100)
const trackingUrl = optionalText(500).refine(
  (text) => text === '' || isWebUrl(text),
  'Enter a link without spaces that starts with https:// or http://.',
)

/** Some units of one of an order's lines. A quantity that is left empty is none. */
export const lineChoice = z.object({
  lineId: id(),
  quantity: blankOr(wholeNumber(0, MAX_QUANTITY)),
})

export const shipmentForm = orderReference.extend({
  carrier,
  trackingNumber,
  trackingUrl,
  lines: z
    .array(lineChoice, 'Choose what to ship.')
    .optional()
    .describe('Without it, all that is left ships'),
  shipmentCount: blankOr(wholeNumber(0, 1_000_000)).describe(
    'How many shipments the sender knows of. If there are more by now, nothing ships.',
  ),
})

/** What is left out stays as it is. */
export const trackingForm = orderReference.extend({
  shipment: id('Choose a shipment.').describe('Its number within the order, from 1'),
  carrier: textIfSent(carrier),
  trackingNumber: textIfSent(trackingNumber),
  trackingUrl: textIfSent(trackingUrl),
  notify: checkbox.describe('Sends the shipment’s mail again'),
})

export type ShipmentForm = z.output<typeof shipmentForm>
export type TrackingForm = z.output<typeof trackingForm>
