import * as z from 'zod'
import { listCategoryChoices } from '~/business/catalog/category-choices'
import type { Context } from '~/business/core/context'
import type { Coupon } from '~/business/core/database'
import { lookupId } from '~/business/core/fields'
import { countPages, pageNumber, sortByIds, toSlice } from '~/business/core/paging'
import { requireStaff } from '~/business/core/permissions'
import { refuseMissing } from '~/business/core/versions'
import { findCouponState } from '~/business/pricing/coupons/coupon-rules'
import { assign, collect, fail, pipe, withSchema } from '~/compose/with-context'
import { toTypedTerms } from './coupon-form'
import { offerProducts, productSearch } from './offer-products'

const PAGE_SIZE = 50

function presentToStaff(coupon: Coupon, { shop, now }: Context) {
  const { startsAt, endsAt, updatedAt, ...terms } = coupon
  return { ...terms, typed: toTypedTerms(coupon, shop), state: findCouponState(coupon, now()) }
}

async function findPage({ page }: { page: number }, context: Context) {
  const [coupons, total] = await Promise.all([
    context.db.coupon.findMany({
      include: { category: { select: { name: true } } },
      orderBy: { id: 'desc' },
      ...toSlice(page, PAGE_SIZE),
    }),
    context.db.coupon.count(),
  ])
  const products = await context.db.product.findMany({
    where: { id: { in: [...new Set(coupons.flatMap(({ productIds }) => productIds))] } },
    select: { id: true, name: true },
  })
  return {
    coupons: coupons.map(({ category, ...coupon }) => ({
      ...presentToStaff(coupon, context),
      category,
      /** Those of `productIds` that have not been deleted. */
      products: sortByIds(products, coupon.productIds),
    })),
    page,
    pageCount: countPages(total, PAGE_SIZE),
  }
}

async function getCouponById({ id }: { id: number }, context: Context) {
  const coupon = await context.db.coupon.findUnique({ where: { id } })
  return coupon ? presentToStaff(coupon, context) : fail(refuseMissing('coupon'))
}

const getTimeZone = (_: unknown, { shop }: Context): string => shop.timeZone

const formChoices = {
  categories: listCategoryChoices,
  products: offerProducts,
  timeZone: getTimeZone,
}

export const listCoupons = pipe(requireStaff, withSchema(z.object({ page: pageNumber }))(findPage))

export const getNewCouponForm = pipe(requireStaff, withSchema(productSearch)(collect(formChoices)))

export const getCouponEditor = pipe(
  requireStaff,
  withSchema(productSearch.extend({ id: lookupId }))(
    pipe(assign({ coupon: getCouponById }), assign(formChoices)),
  ),
)
