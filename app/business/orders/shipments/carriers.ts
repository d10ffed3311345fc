import type { Shipment } from '~/business/core/database'

export type Tracking = Pick<Shipment, 'carrier' | 'trackingNumber' | 'trackingUrl'>

/** The tracking number goes at the end. */
const TRACKING_PAGES = new Map([
  ['Australia Post', 'https://auspost.com.au/mypost/track/details/'],
  ['Canada Post', 'https://www.canadapost-postescanada.ca/track-reperage/en#/search?searchFor='],
  ['DHL', 'https://www.dhl.com/global-en/home/tracking.html?tracking-id='],
  ['DPD', 'https://tracking.dpd.de/status/en_US/parcel/'],
  ['FedEx', 'https://www.fedex.com/fedextrack/?trknbr='],
  ['GLS', 'https://gls-group.com/DE/en/parcel-tracking?match='],
  ['La Poste', 'https://www.laposte.fr/outils/suivre-vos-envois?code='],
  ['Royal Mail', 'https://www.royalmail.com/track-your-item#/tracking-results/'],
  ['UPS', 'https://www.ups.com/track?tracknum='],
  ['USPS', 'https://tools.usps.com/go/TrackConfirmAction?tLabels='],
])

export const CARRIERS = [...TRACKING_PAGES.keys()]

/** `fedex` is `FedEx`. Any other name stays as it was typed. */
export function spellCarrier(typed: string): string {
  return CARRIERS.find((name) => name.toLowerCase() === typed.toLowerCase()) ?? typed
}

/** Empty if the carrier is not known, or there is no number. */
export function buildTrackingUrl({ carrier, trackingNumber }: Tracking): string {
  const page = TRACKING_PAGES.get(carrier)
  return page && trackingNumber ? page + encodeURIComponent(trackingNumber.replace(/\s/g, '')) : ''
}

export const findTrackingUrl = (tracking: Tracking): string =>
  tracking.trackingUrl || buildTrackingUrl(tracking)
