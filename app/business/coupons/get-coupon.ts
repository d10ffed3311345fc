import { fail } from '~/compose/with-context'
import type { Context } from '../context'
import type { Coupon } from '../database'
import { TooManyAttempts } from '../errors'
import { checkCoupon, normaliseCode, presentCoupon, refuseUnknownCode } from './coupon-rules'

export async function findCoupon(
  code: string | null | undefined,
  { db }: Context,
): Promise<Coupon | null> {
  return code ? db.coupon.findUnique({ where: { code: normaliseCode(code) } }) : null
}

/**
 * Looks up a code that a visitor typed. Only misses count as guesses, but past the limit a hit is
 * refused too, or the answer would still tell them apart.
 */
export async function guessCoupon(
  code: string,
  context: Context,
): Promise<Coupon | TooManyAttempts | null> {
  const coupon = await findCoupon(code, context)
  const allowed = await context.limits.allow('couponGuess', context.visitor.network, coupon ? 0 : 1)
  return allowed
    ? coupon
    : new TooManyAttempts('Too many codes were tried. Wait ten minutes and try again.', ['code'])
}

/** The coupon that the input names, or else the one in the visitor's cart. */
export async function getCoupon({ coupon: code }: { coupon?: string }, context: Context) {
  const coupon = await (code
    ? guessCoupon(code, context)
    : findCoupon(context.visitor.cart?.couponCode, context))
  if (coupon instanceof TooManyAttempts) return fail(coupon)
  if (!coupon) return fail(refuseUnknownCode())
  const refusal = checkCoupon(coupon, context.now())
  return refusal ? fail(refusal) : presentCoupon(coupon)
}
