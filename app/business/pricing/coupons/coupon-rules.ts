import type { Context } from '~/business/core/context'
import type { Coupon } from '~/business/core/database'
import { CouponUsedUp } from '~/business/core/errors'
import { say } from '~/business/core/language/phrase'
import { formatMoney } from '~/business/core/money/format-money'
import { InputError } from '~/compose/with-context'

export type CouponRefusal = InputError | CouponUsedUp

export function normaliseCode(code: string): string {
  return code.trim().normalize('NFC').toUpperCase()
}

export function refuseUnknownCode(): InputError {
  return new InputError(say('We do not know that code. Check it and try again.'), ['code'])
}

export function refuseUsedUp({ code }: Pick<Coupon, 'code'>): CouponUsedUp {
  return new CouponUsedUp(say('The coupon {code} has been used up.', { code }), ['code'])
}

export type CouponState = 'active' | 'off' | 'scheduled' | 'expired' | 'usedUp'

export function findCouponState(coupon: Coupon, now: Date): CouponState {
  if (!coupon.active) return 'off'
  if (coupon.startsAt && now < coupon.startsAt) return 'scheduled'
  if (coupon.endsAt && now >= coupon.endsAt) return 'expired'
  return coupon.maxUses !== null && coupon.uses >= coupon.maxUses ? 'usedUp' : 'active'
}

/** Why no one can use the coupon now, or null. */
export function checkCoupon(coupon: Coupon, now: Date): CouponRefusal | null {
  const state = findCouponState(coupon, now)
  if (state === 'active') return null
  if (state === 'usedUp') return refuseUsedUp(coupon)
  const { code } = coupon
  const reasons = {
    off: say('The coupon {code} is no longer available.', { code }),
    scheduled: say('The coupon {code} is not valid yet.', { code }),
    expired: say('The coupon {code} has expired.', { code }),
  }
  return new InputError(reasons[state], ['code'])
}

export function checkMinimumSpend(
  { code, minimumSpend }: Coupon,
  subtotal: number,
  { shop }: Context,
): InputError | null {
  if (subtotal >= minimumSpend) return null
  return new InputError(
    say('The coupon {code} needs a subtotal of at least {amount}.', {
      code,
      amount: formatMoney(minimumSpend, shop),
    }),
    ['code'],
  )
}

/** A customer is known by their address and, when signed in, by their account too. */
export async function checkCustomerUses(
  { id, code, maxUsesPerCustomer }: Coupon,
  { email, userId }: { email: string | null; userId: number | null },
  { db }: Context,
): Promise<CouponUsedUp | null> {
  const identities = [...(email ? [{ email }] : []), ...(userId ? [{ userId }] : [])]
  if (maxUsesPerCustomer === null || identities.length === 0) return null
  const uses = await db.order.count({
    where: { couponId: id, status: { not: 'cancelled' }, OR: identities },
  })
  if (uses < maxUsesPerCustomer) return null
  return new CouponUsedUp(
    say('You have already used the coupon {code} as often as it allows.', { code }),
    ['code'],
  )
}

/** What a shopper may know of a coupon. */
export function presentCoupon({ code, kind, value, minimumSpend, categoryId, productIds }: Coupon) {
  return { code, kind, value, minimumSpend, categoryId, productIds }
}
