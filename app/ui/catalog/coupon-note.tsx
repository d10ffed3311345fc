import { Icon } from '../icon'
import { Price } from '../price'
import type { ProductPage } from './product-page'

type CouponNoteProps = Pick<ProductPage, 'product' | 'coupon' | 'variants'>

function isOfUse({ product, coupon, variants }: CouponNoteProps): boolean {
  if (!coupon) return false
  if (coupon.kind === 'freeShipping' && !variants.some((each) => each.requiresShipping))
    return false
  if (coupon.productIds.length > 0) return coupon.productIds.includes(product.id)
  return coupon.categoryId === null || product.categoryIds.includes(coupon.categoryId)
}

/** Says why the prices are lower, or what the coupon will do in the cart. */
export function CouponNote(page: CouponNoteProps) {
  const { coupon } = page
  if (!coupon || !isOfUse(page)) return null
  return (
    <p className="flex gap-2.5 rounded-control border border-dashed border-brand/50 bg-surface px-4 py-3 text-sm text-brand">
      <Icon name="tag" />
      <span>
        Coupon <strong>{coupon.code}</strong>{' '}
        {coupon.kind === 'percentage' && `takes ${coupon.value / 10_000}% off, as shown`}
        {coupon.kind === 'freeShipping' && 'gives free shipping'}
        {coupon.kind === 'fixed' && (
          <>
            takes <Price amount={coupon.value} /> off in your cart
          </>
        )}
        {coupon.minimumSpend > 0 && (
          <>
            , when you spend <Price amount={coupon.minimumSpend} /> or more
          </>
        )}
        .
      </span>
    </p>
  )
}
