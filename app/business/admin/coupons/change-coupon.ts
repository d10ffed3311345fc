import * as z from 'zod'
import { checkCategory } from '~/business/catalog/category-choices'
import type { Context, WriteContext } from '~/business/core/context'
import { lookupId } from '~/business/core/fields'
import { requireStaff } from '~/business/core/permissions'
import { lockSettings } from '~/business/core/settings/lock-settings'
import { withShopSchema } from '~/business/core/shop-schema'
import { claimVersion, refuseMissing, version, type Edit } from '~/business/core/versions'
import { findCoupon } from '~/business/pricing/coupons/get-coupon'
import {
  assign,
  fail,
  InputError,
  match,
  pipe,
  tap,
  transaction,
  withSchema,
} from '~/compose/with-context'
import { couponForm, type CouponFields } from './coupon-form'
import { settleScope, type Scope } from './coupon-scope'

const couponChoice = z.object({ id: lookupId })

async function checkCodeIsFree({ id, code }: { id?: number; code: string }, context: Context) {
  const holder = await findCoupon(code, context)
  if (!holder || holder.id === id) return null
  return fail(new InputError(`Another coupon already has the code ${code}.`, ['code']))
}

type Scoped = CouponFields & { scope: Scope }

function toRow({ appliesTo, scope, ...fields }: Scoped) {
  return { ...fields, ...scope }
}

const checkScopeCategory = ({ scope }: { scope: Scope }, context: Context) =>
  checkCategory(scope, context)

function insertCoupon(coupon: Scoped, { db }: WriteContext) {
  return db.coupon.create({ data: toRow(coupon), select: { id: true, code: true } })
}

/** `uses` is not among the fields: only orders change it. */
async function storeCoupon({ id, version, ...coupon }: Edit & Scoped, { db }: WriteContext) {
  await db.coupon.updateMany({ where: { id }, data: toRow(coupon) })
  return { id, code: coupon.code }
}

/** Orders keep the code and the discount that they were placed with. */
async function dropCoupon({ id }: { id: number }, { db }: WriteContext) {
  const coupon = await db.coupon.findUnique({ where: { id }, select: { id: true, code: true } })
  await db.coupon.deleteMany({ where: { id } })
  return coupon ?? fail(refuseMissing('coupon'))
}

const createCoupon = withShopSchema(couponForm)(
  transaction(
    pipe(
      tap(lockSettings),
      tap(checkCodeIsFree),
      assign({ scope: settleScope }),
      tap(checkScopeCategory),
      insertCoupon,
    ),
  ),
)

const updateCoupon = withShopSchema((shop) =>
  couponForm(shop).and(couponChoice.extend({ version })),
)(
  transaction(
    pipe(
      tap(lockSettings),
      tap(claimVersion('coupon')),
      tap(checkCodeIsFree),
      assign({ scope: settleScope }),
      tap(checkScopeCategory),
      storeCoupon,
    ),
  ),
)

const deleteCoupon = withSchema(couponChoice)(transaction(dropCoupon))

export const addCoupon = pipe(requireStaff, match('intent', { create: createCoupon }))

export const changeCoupon = pipe(
  requireStaff,
  match('intent', { update: updateCoupon, delete: deleteCoupon }),
)
