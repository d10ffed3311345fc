import type { Context } from '~/business/core/context'
import { OutOfStock } from '~/business/core/errors'
import { say, type Phrase } from '~/business/core/language/phrase'
import { listEnclosingIds, readCategoryTree } from './categories/category-tree'
import type { Quantities } from './measures'
import {
  countAvailable,
  dropRepeatedName,
  findVariantImage,
  nameItem,
  nameVariant,
  type ProductImage,
  type Stocked,
} from './product'
import { findCurrentPrice } from './sales/sale'

/** A variant as it is on sale now. */
export interface Offer extends Stocked {
  variantId: number
  productId: number
  /** The main one. */
  categoryId: number | null
  /** All that it is in, and all above them. */
  categoryIds: number[]
  slug: string
  name: string
  variantName: string
  sku: string | null
  image: ProductImage | null
  unitPrice: number
  /** A code. Empty is the standard class. */
  taxClass: string
  taxable: boolean
  requiresShipping: boolean
  /** In grams. */
  weight: number | null
  quantities: Quantities
}

/** By variant id. */
export type Offers = Map<number, Offer>

/** Variants that were deleted, or whose product is a draft, are left out. */
export async function findOffers(
  wanted: { variantId: number }[],
  { db, remember, now }: Context,
): Promise<Offers> {
  if (wanted.length === 0) return new Map()
  const variants = await db.variant.findMany({
    where: { id: { in: wanted.map(({ variantId }) => variantId) } },
    include: {
      product: {
        select: {
          slug: true,
          name: true,
          status: true,
          categoryId: true,
          otherCategoryIds: true,
          images: true,
        },
      },
    },
  })
  const tree = await remember(readCategoryTree)
  const onSale = variants.filter(({ product }) => product?.status === 'active')
  return new Map(
    onSale.map(({ product, ...variant }) => [
      variant.id,
      {
        variantId: variant.id,
        productId: variant.productId,
        categoryId: product.categoryId,
        categoryIds: listEnclosingIds(tree, product),
        slug: product.slug,
        name: product.name,
        variantName: dropRepeatedName(product.name, nameVariant(variant)),
        sku: variant.sku,
        image: findVariantImage(variant, product.images) ?? product.images[0] ?? null,
        unitPrice: findCurrentPrice(variant, now()).price,
        taxClass: variant.taxClass,
        taxable: variant.taxable,
        requiresShipping: variant.requiresShipping,
        weight: variant.weight,
        quantities: { netQuantity: variant.netQuantity, baseQuantity: variant.baseQuantity },
        stock: variant.stock,
        backorder: variant.backorder,
      },
    ]),
  )
}

export function explainShortage(offer: Offer): Phrase {
  const available = countAvailable(offer)
  return available
    ? say('We have only {available} of {item} left.', { available, item: nameItem(offer) })
    : say('{item} is sold out.', { item: nameItem(offer) })
}

export function refuseShortage(offer: Offer, path: string[]): OutOfStock {
  return new OutOfStock(explainShortage(offer), path)
}
