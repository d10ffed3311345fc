import type { Context } from '~/business/core/context'
import { canSupply, countAvailable, nameVariant } from './product'
import { announcePrice } from './sales/announce-price'

/** Each field is named, since a variant also holds what shoppers must not see, such as its cost. */
export async function getVariants({ slug }: { slug: string }, { db, visitor, shop, now }: Context) {
  const variants = await db.variant.findMany({
    where: { product: { slug } },
    orderBy: { position: 'asc' },
  })
  return variants.map((variant) => ({
    id: variant.id,
    sku: variant.sku,
    name: nameVariant(variant),
    optionValues: variant.optionValues,
    ...announcePrice(variant, shop, now()),
    quantities: { netQuantity: variant.netQuantity, baseQuantity: variant.baseQuantity },
    imageSrc: variant.imageSrc,
    weight: variant.weight,
    barcode: variant.barcode,
    taxClass: variant.taxClass,
    taxable: variant.taxable,
    requiresShipping: variant.requiresShipping,
    available: countAvailable(variant),
    /** A back order can be bought with none available. */
    canBuy: canSupply(variant, 1),
    inCart: visitor.cart?.lines.find((line) => line.variantId === variant.id)?.quantity ?? 0,
  }))
}
