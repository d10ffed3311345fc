import type { PricedCart } from '~/business/cart/price-cart'
import { say } from '~/business/core/language/phrase'
import { MAX_TOTAL } from '~/business/core/money/arithmetic'
import { fail, InputError } from '~/compose/with-context'
import type { Agreement, Checkout } from './states'

/** Fails with what the cart still lacks. */
export function buildCheckout({
  priced,
  paymentMethod,
  expectedTotal,
  expectedItems,
  shippingMethodId,
}: Agreement & { priced: PricedCart }) {
  const { cart, lines, shippingRefusal, totals } = priced
  const { email, address } = cart
  if (lines.length === 0) return fail(new InputError(say('Your cart is empty.'), ['lines']))
  if (totals.subtotal > MAX_TOTAL)
    return fail(new InputError(say('This is too much for one order.'), ['lines']))
  if (!email || !address) return fail(new InputError(say('Enter your address first.'), ['address']))
  if (shippingRefusal) return fail(shippingRefusal)
  const checkout: Checkout = {
    ...priced,
    email,
    address,
    shippingRefusal,
    paymentMethod,
    expectedTotal,
    expectedItems,
    shippingMethodId,
  }
  return checkout
}
