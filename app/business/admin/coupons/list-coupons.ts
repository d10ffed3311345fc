import * as z from 'zod'
import { listCategoryChoices } from '~/business/catalog/category-choices'
import type { Context } from '~/business/core/context'
import type { Coupon } from '~/business/core/database'
import { lookupId, searchQuery } from '~/business/core/fields'
import { countPages, pageNumber, sortByIds, toSlice } from '~/business/core/paging'
import { requireStaff } from '~/business/core/permissions'
import { refuseMissing } from '~/business/core/versions'
import { findCouponState, normaliseCode } from '~/business/pricing/coupons/coupon-rules'
import { assign, collect, fail, pipe, withSchema } from '~/compose/with-context'
import { toTypedTerms } from './coupon-form'
import { offerProducts, productSearch } from './offer-products'

const PAGE_SIZE = 50

function presentToStaff(coupon: Coupon, { shop, now }: Context) {
  const { startsAt, endsAt, updatedAt, ...terms } = coupon
  return { ...terms, typed: toTypedTerms(coupon, shop), state: findCouponState(coupon, now()) }
}

const listQuery = z.object({ q: searchQuery, page: pageNumber })

type ListQuery = z.output<typeof listQuery>

/** Newest first. Codes are compared here, since the database would take a code's `_` for any letter. */
async function findIds({ q, page }: ListQuery, { db }: Context) {
  const { skip, take } = toSlice(page, PAGE_SIZE)
  const codes = await db.coupon.findMany({
    select: { id: true, code: true },
    orderBy: { id: 'desc' },
    ...(!q && { skip, take }),
  })
  const sought = normaliseCode(q)
  const ids = codes.filter(({ code }) => code.includes(sought)).map(({ id }) => id)
  return q
    ? { ids: ids.slice(skip, skip + take), total: ids.length }
    : { ids, total: await db.coupon.count() }
}

async function findPage({ q, page }: ListQuery, context: Context) {
  const { ids, total } = await findIds({ q, page }, context)
  const coupons = await context.db.coupon.findMany({
    where: { id: { in: ids } },
    include: { category: { select: { name: true } } },
    orderBy: { id: 'desc' },
  })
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
    q,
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

export const listCoupons = pipe(requireStaff, withSchema(listQuery)(findPage))

export const getNewCouponForm = pipe(requireStaff, withSchema(productSearch)(collect(formChoices)))

export const getCouponEditor = pipe(
  requireStaff,
  withSchema(productSearch.extend({ id: lookupId }))(
    pipe(assign({ coupon: getCouponById }), assign(formChoices)),
  ),
)
