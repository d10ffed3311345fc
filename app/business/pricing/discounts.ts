import type { Coupon } from '~/business/core/database'
import { allocate, scale, sum, WHOLE } from '~/business/core/money/arithmetic'

export type CouponTerms = Pick<Coupon, 'kind' | 'value' | 'categoryId' | 'productIds'>

interface Goods {
  productId: number
  /** Every category that it is in, and all above them. */
  categoryIds: number[]
}

export interface Item extends Goods {
  unitPrice: number
  quantity: number
}

export function appliesTo({ categoryId, productIds }: CouponTerms, goods: Goods): boolean {
  if (productIds.length > 0) return productIds.includes(goods.productId)
  return categoryId === null || goods.categoryIds.includes(categoryId)
}

/** A percentage is rounded per unit, so that the cart agrees with the product page. */
export function discountUnitPrice(price: number, goods: Goods, coupon: CouponTerms | null): number {
  if (coupon?.kind !== 'percentage' || !appliesTo(coupon, goods)) return price
  return price - scale(price, coupon.value, WHOLE)
}

/** One shipped item that the coupon applies to frees the whole parcel. */
export function waivesShipping(shipped: Goods[], coupon: CouponTerms | null): boolean {
  return coupon?.kind === 'freeShipping' && shipped.some((goods) => appliesTo(coupon, goods))
}

/** The discount on each item. A fixed amount is capped at, and spread over, those it applies to. */
export function discountItems(items: Item[], coupon: CouponTerms | null): number[] {
  if (coupon?.kind === 'fixed') {
    const qualifying = items.map((item) =>
      appliesTo(coupon, item) ? item.unitPrice * item.quantity : 0,
    )
    return allocate(Math.min(coupon.value, sum(qualifying)), qualifying)
  }
  return items.map(
    (item) => (item.unitPrice - discountUnitPrice(item.unitPrice, item, coupon)) * item.quantity,
  )
}
