import type { ShippingMethod } from '~/business/core/database'
import { InputError } from '~/compose/with-context'
import type { Zone } from '../delivery/destinations'
import { findRegionCode } from '../delivery/regions'
import { refuseDestination, refuseUnknownRegion, refuseWeight } from './explain-no-shipping'
import { matchZone, type Destination } from './match-zone'
import { canCarry, needsShipping, weighParcel, type Weighed } from './weights'

interface Parcel {
  to: Destination
  lines: Weighed[]
  chosenId: number | null
}

export interface ShippingPlan {
  /** Those that can take the cart. */
  shippingMethods: ShippingMethod[]
  /** The shopper's choice, if it is still on offer. */
  shippingMethodId: number | null
  /** Why there are no methods for a cart that needs one. */
  shippingRefusal: InputError | null
}

export const NO_SHIPPING: ShippingPlan = {
  shippingMethods: [],
  shippingMethodId: null,
  shippingRefusal: null,
}

const refuse = (shippingRefusal: InputError): ShippingPlan => ({ ...NO_SHIPPING, shippingRefusal })

/** The methods of the address's zone, or why it has none. `zones` are those of its country. */
export function listMethodsTo(zones: Zone[], to: Destination): ShippingMethod[] | InputError {
  if (zones.some(({ regions }) => regions) && !findRegionCode(to.country, to.region))
    return refuseUnknownRegion(to)
  const methods = matchZone(zones, to)?.methods ?? []
  return methods.length > 0 ? methods : refuseDestination(zones, to)
}

/** The address decides the zone, and the weight which of its methods are offered. */
export function planShipping(
  zones: Zone[],
  { to, lines, chosenId }: Parcel,
  locale: string,
): ShippingPlan {
  if (!needsShipping(lines)) return NO_SHIPPING
  const methods = listMethodsTo(zones, to)
  if (methods instanceof InputError) return refuse(methods)

  const weight = weighParcel(lines)
  const shippingMethods = methods.filter((method) => canCarry(method, weight))
  if (shippingMethods.length === 0) return refuse(refuseWeight(methods, weight, locale))

  const chosen = zones.flatMap((zone) => zone.methods).find(({ id }) => id === chosenId)
  const shippingMethodId = chosen ? followChoice(chosen, shippingMethods) : null
  return { shippingMethods, shippingMethodId, shippingRefusal: null }
}

/** To the shopper, Express for a heavier parcel or for the next state is still Express. */
function followChoice(chosen: ShippingMethod, offered: ShippingMethod[]): number | null {
  const isAlike = ({ name, pickupPlace }: ShippingMethod): boolean =>
    name === chosen.name && pickupPlace === chosen.pickupPlace
  return (offered.find(({ id }) => id === chosen.id) ?? offered.find(isAlike))?.id ?? null
}
