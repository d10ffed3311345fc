import * as z from 'zod'
import { toTypedTerms } from '~/business/admin/coupons/coupon-form'
import type { Context } from '~/business/core/context'
import type { Coupon } from '~/business/core/database'
import { lookupId, lookupKey } from '~/business/core/fields'
import { requireReader } from '~/business/core/permissions'
import { refuseMissing } from '~/business/core/versions'
import { findCouponState, normaliseCode } from '~/business/pricing/coupons/coupon-rules'
import { fail, fromSuccess, pipe, withSchema } from '~/compose/with-context'
import { pageQuery, readPage } from './cursor'
import type { Prefill } from './prefill'

const couponsQuery = pageQuery.extend({ code: lookupKey.overwrite(normaliseCode).optional() })

/** The value and the days are as the form takes them. */
function presentCoupon(coupon: Coupon, { shop, now }: Context) {
  const { value, firstDay, lastDay } = toTypedTerms(coupon, shop)
  return {
    ...coupon,
    value: coupon.kind === 'percentage' ? Number(value) : coupon.value,
    startsAt: firstDay,
    endsAt: lastDay,
    state: findCouponState(coupon, now()),
  }
}

async function findCoupons({ code, ...query }: z.output<typeof couponsQuery>, context: Context) {
  const { rows, ...page } = await readPage(query, context, ({ where, ...slice }) =>
    context.db.coupon.findMany({ ...slice, where: { ...where, code } }),
  )
  return { coupons: rows.map((row) => presentCoupon(row, context)), ...page }
}

async function findCoupon({ id }: { id: number }, context: Context) {
  const coupon = await context.db.coupon.findUnique({ where: { id } })
  return coupon ? presentCoupon(coupon, context) : fail(refuseMissing('coupon'))
}

export const listCouponRecords = pipe(requireReader, withSchema(couponsQuery)(findCoupons))

export const getCouponRecord = pipe(
  requireReader,
  withSchema(z.object({ id: lookupId }))(findCoupon),
)

export const couponPrefill: Record<string, Prefill> = {
  update: {
    optional: 'all',
    async fill(sent, context) {
      const { value, categoryId, productIds, ...terms } = await fromSuccess(getCouponRecord)(
        sent,
        context,
      )
      // Ten per cent must not become ten cents, and chosen products take the place of a category.
      const keepsKind = (sent.kind ?? terms.kind) === terms.kind
      const choosesProducts = Array.isArray(sent.productIds) && sent.productIds.length > 0
      return {
        ...terms,
        ...(keepsKind && { value }),
        ...(!choosesProducts && { categoryId }),
        ...sent,
      }
    },
  },
}
