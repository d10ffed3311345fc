import type { Context } from '~/business/core/context'
import { requiredText } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import { refuseUnknownCode } from '~/business/pricing/coupons/coupon-rules'
import { guessCoupon } from '~/business/pricing/coupons/get-coupon'
import { assign, fail, pipe, transaction, withSchema } from '~/compose/with-context'
import type { WithCart } from './cart'
import { cartReference, openCart } from './open-cart'
import { priceCart, type PricedCart } from './price-cart'
import { saveCart, storeAndPresent } from './save-cart'

const couponForm = cartReference.extend({ code: requiredText(100, say('Enter a coupon code.')) })

/** A cart has one coupon, so a new one takes the place of the old. */
async function attachCoupon({ cart, code }: WithCart & { code: string }, context: Context) {
  const coupon = await guessCoupon(code, context)
  if (coupon instanceof Error) return fail(coupon)
  return coupon ? { cart: { ...cart, couponCode: coupon.code } } : fail(refuseUnknownCode())
}

function confirmCoupon(priced: PricedCart) {
  return priced.couponRefusal ? fail(priced.couponRefusal) : priced
}

function detachCoupon({ cart }: WithCart): WithCart {
  return { cart: { ...cart, couponCode: null } }
}

export const applyCoupon = withSchema(couponForm)(
  transaction(
    pipe(assign({ cart: openCart }), attachCoupon, priceCart, confirmCoupon, storeAndPresent),
  ),
)

export const removeCoupon = withSchema(cartReference)(
  transaction(pipe(assign({ cart: openCart }), detachCoupon, saveCart)),
)
