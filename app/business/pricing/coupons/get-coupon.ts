import type { Context } from '~/business/core/context'
import type { Coupon } from '~/business/core/database'
import { TooManyAttempts } from '~/business/core/errors'
import { say } from '~/business/core/language/phrase'
import { fail, first, named } from '~/compose/with-context'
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
  const { limits, visitor } = context
  if (await limits.allow('couponGuess', visitor.network, coupon ? 0 : 1)) return coupon
  const wait = await limits.findWait('couponGuess', visitor.network)
  return new TooManyAttempts(say('Too many codes were tried.'), wait, ['code'])
}

function acceptCoupon(coupon: Coupon | null, { now }: Context) {
  if (!coupon) return fail(refuseUnknownCode())
  const refusal = checkCoupon(coupon, now())
  return refusal ? fail(refusal) : presentCoupon(coupon)
}

async function getNamedCoupon({ coupon: code }: { coupon?: string }, context: Context) {
  const coupon = code ? await guessCoupon(code, context) : null
  return coupon instanceof TooManyAttempts ? fail(coupon) : acceptCoupon(coupon, context)
}

async function getCartCoupon(_: unknown, context: Context) {
  return acceptCoupon(await findCoupon(context.visitor.cart?.couponCode, context), context)
}

export const getCoupon = named('getCoupon', first(getNamedCoupon, getCartCoupon))
