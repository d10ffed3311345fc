// The checkout page is one form, so each of its buttons sends all the delivery fields that it shows.
import type * as z from 'zod'
import type { WithCart } from '~/business/cart/cart'
import { cartReference, openCart } from '~/business/cart/open-cart'
import { priceCart } from '~/business/cart/price-cart'
import { saveCart, storeAndPresent } from '~/business/cart/save-cart'
import type { Context, WriteContext } from '~/business/core/context'
import type { Cart } from '~/business/core/database'
import { email, id, longText, textIfSent } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import type { Address } from '~/business/pricing/delivery/address'
import { addressForm, billingAddressForm } from '~/business/pricing/delivery/address-form'
import { assign, fail, pipe, transaction, withSchema } from '~/compose/with-context'
import { checkPhone, checkTaxedRegion } from './check-address'
import { checkDestination, confirmChoice, keepChoice } from './choose-shipping'

const shippingMethodId = id(say('Choose a shipping method.'))

/** What is left out stays as the cart has it. */
export const deliveryForm = cartReference.extend({
  email: email.optional(),
  address: addressForm.optional(),
  billingAddress: billingAddressForm.optional(),
  note: textIfSent(longText(1000)),
  shippingMethodId: shippingMethodId.optional(),
})

export type Delivery = z.output<typeof deliveryForm>

export const hasDelivery = (form: Delivery): boolean =>
  [form.email, form.address, form.billingAddress, form.note, form.shippingMethodId].some(
    (field) => field !== undefined,
  )

async function addressCart(cart: Cart, address: Address, context: Context) {
  const refusal = await checkDestination(cart, address, context)
  if (refusal) return fail(refusal)
  return { ...cart, address, shippingMethodId: await keepChoice(cart, address, context) }
}

/** Gives the cart with what the form has. */
export async function applyDelivery({ cart, ...form }: WithCart & Delivery, context: Context) {
  const { email = cart.email, shippingMethodId = cart.shippingMethodId } = form
  const { billingAddress = cart.extras.billingAddress, note = cart.extras.note } = form
  const changed: Cart = { ...cart, email, shippingMethodId, extras: { billingAddress, note } }
  // The cart's own address too, since the shop's rules may have changed after it was given.
  const address = form.address ?? cart.address
  const refusal =
    address && ((await checkTaxedRegion(address, context)) ?? checkPhone(address, context))
  if (refusal) return fail(refusal)
  return form.address ? addressCart(changed, form.address, context) : changed
}

export async function storeDelivery({ cart }: WithCart, { db }: WriteContext): Promise<void> {
  const { token, email, address, extras, shippingMethodId } = cart
  const data = { email, address: address ?? undefined, extras, shippingMethodId }
  await db.cart.updateMany({ where: { token }, data })
}

export const setAddress = withSchema(deliveryForm.extend({ email, address: addressForm }))(
  transaction(pipe(assign({ cart: openCart }), assign({ cart: applyDelivery }), saveCart)),
)

export const setShipping = withSchema(deliveryForm.extend({ shippingMethodId }))(
  transaction(
    pipe(
      assign({ cart: openCart }),
      assign({ cart: applyDelivery }),
      priceCart,
      confirmChoice,
      storeAndPresent,
    ),
  ),
)
