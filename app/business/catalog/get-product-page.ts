import * as z from 'zod'
import {
  collect,
  map,
  optional,
  sequence,
  withSchema,
  type UnpackData,
} from '~/compose/with-context'
import { getCoupon } from '../coupons/get-coupon'
import { lookupKey } from '../fields'
import { discountUnitPrice } from '../pricing/discounts'
import { getProduct } from './get-product'
import { getVariants } from './get-variants'

const productQuery = z.object({ slug: lookupKey, coupon: lookupKey.optional().catch(undefined) })

const gatherProduct = collect({
  product: getProduct,
  variants: getVariants,
  coupon: optional(getCoupon),
})

function discountVariants({ product, variants, coupon }: UnpackData<typeof gatherProduct>) {
  return variants.map((variant) => ({
    ...variant,
    name: variant.name || product.name,
    priceWithDiscount: discountUnitPrice(variant.price, product.categoryId, coupon),
  }))
}

/** A missing product fails the page. A bad coupon only leaves the prices as they are. */
export const getProductPage = withSchema(productQuery)(
  map(sequence(gatherProduct, discountVariants), ([{ product, coupon }, variants]) => ({
    product,
    coupon,
    variants,
  })),
)
