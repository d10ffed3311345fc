import * as z from 'zod'
import { getProduct } from '~/business/catalog/get-product'
import { getVariants } from '~/business/catalog/get-variants'
import { presentMeasure } from '~/business/catalog/measures'
import type { Context } from '~/business/core/context'
import { lookupKey } from '~/business/core/fields'
import { getCoupon } from '~/business/pricing/coupons/get-coupon'
import { discountUnitPrice } from '~/business/pricing/discounts'
import {
  collect,
  map,
  optional,
  sequence,
  withSchema,
  type UnpackData,
} from '~/compose/with-context'

const productQuery = z.object({ slug: lookupKey, coupon: lookupKey.optional().catch(undefined) })

const gatherProduct = collect({
  product: getProduct,
  variants: getVariants,
  coupon: optional(getCoupon),
})

function discountVariants(
  { product, variants, coupon }: UnpackData<typeof gatherProduct>,
  { shop }: Context,
) {
  const goods = { productId: product.id, categoryIds: product.categoryIds }
  return variants.map(({ quantities, ...variant }) => {
    const priceWithDiscount = discountUnitPrice(variant.price, goods, coupon)
    const measure = presentMeasure(quantities, priceWithDiscount, shop)
    return { ...variant, name: variant.name || product.name, priceWithDiscount, measure }
  })
}

/** A missing product fails the page. A bad coupon only leaves the prices as they are. */
export const getProductPage = withSchema(productQuery)(
  map(sequence(gatherProduct, discountVariants), ([{ product, coupon }, variants]) => ({
    product,
    coupon,
    variants,
  })),
)
