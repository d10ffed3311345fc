import { Icon } from '../icon'
import { Price } from '../price'
import { Sentence } from '../translate'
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
        <Sentence
          text="Coupon <b>{code}</b> {kind, select, percentage {takes {percent, number}% off, as shown} fixed {takes <amount></amount> off in your cart} other {gives free shipping}}{hasMinimum, select, true {, when you spend <minimum></minimum> or more} other {}}."
          values={{
            b: <strong />,
            code: coupon.code,
            kind: coupon.kind,
            percent: coupon.value / 10_000,
            amount: <Price amount={coupon.value} />,
            hasMinimum: String(coupon.minimumSpend > 0),
            minimum: <Price amount={coupon.minimumSpend} />,
          }}
        />
      </span>
    </p>
  )
}
