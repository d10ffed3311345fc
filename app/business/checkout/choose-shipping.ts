// What an address, or a choice of method, must satisfy before the cart keeps it.
import type { PricedCart } from '~/business/cart/price-cart'
import { findOffers } from '~/business/catalog/offers'
import type { Context } from '~/business/core/context'
import type { Cart } from '~/business/core/database'
import { say } from '~/business/core/language/phrase'
import type { Address } from '~/business/pricing/delivery/address'
import { findCountryZones } from '~/business/pricing/delivery/destinations'
import { listMethodsTo } from '~/business/pricing/shipping/plan-shipping'
import { needsShipping } from '~/business/pricing/shipping/weights'
import { fail, InputError } from '~/compose/with-context'

export const refuseShippingMethod = (): InputError =>
  new InputError(
    say(
      'The method that you had chosen is not available for your address. Check the shipping and the total, then try again.',
    ),
    ['shippingMethodId'],
  )

async function shipsNothing({ lines }: Cart, context: Context): Promise<boolean> {
  const offers = [...(await findOffers(lines, context)).values()]
  return offers.length > 0 && !needsShipping(offers)
}

/** Null if the shop ships there, or has nothing to ship. A cart's weight is no fault of an address. */
export async function checkDestination(cart: Cart, address: Address, context: Context) {
  const zones = await findCountryZones(address.country, context)
  const methods = listMethodsTo(zones, address)
  return methods instanceof InputError && !(await shipsNothing(cart, context)) ? methods : null
}

/** A choice lasts within its country. With none, pricing takes the cheapest delivery. */
export async function keepChoice(cart: Cart, { country }: Address, context: Context) {
  const methods = (await findCountryZones(country, context)).flatMap((zone) => zone.methods)
  return methods.find(({ id }) => id === cart.shippingMethodId)?.id ?? null
}

export function confirmChoice(priced: PricedCart) {
  const { cart, lines, shippingMethod, shippingRefusal } = priced
  if (!cart.address) return fail(new InputError(say('Enter your address first.'), ['address']))
  if (!needsShipping(lines))
    return fail(new InputError(say('Nothing in your cart needs shipping.'), ['shippingMethodId']))
  if (shippingRefusal) return fail(shippingRefusal)
  return shippingMethod?.id === cart.shippingMethodId ? priced : fail(refuseShippingMethod())
}
