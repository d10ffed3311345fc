// Products and variants as programs see them, in the admin API and in webhooks. Never for shoppers.
import type { Prisma, Product, Variant } from '~/business/core/database'
import { countAvailable, nameVariant } from './product'

export const WITH_VARIANTS = {
  variants: { orderBy: [{ position: 'asc' }, { id: 'asc' }] },
} satisfies Prisma.ProductInclude

export function presentVariantRecord(variant: Variant) {
  return {
    id: variant.id,
    productId: variant.productId,
    name: nameVariant(variant),
    optionValues: variant.optionValues,
    sku: variant.sku,
    barcode: variant.barcode,
    price: variant.price,
    compareAtPrice: variant.compareAtPrice,
    salePrice: variant.salePrice,
    saleStartsAt: variant.saleStartsAt,
    saleEndsAt: variant.saleEndsAt,
    cost: variant.cost,
    stock: variant.stock,
    available: countAvailable(variant),
    backorder: variant.backorder,
    imageSrc: variant.imageSrc,
    weight: variant.weight,
    netQuantity: variant.netQuantity,
    baseQuantity: variant.baseQuantity,
    taxClass: variant.taxClass,
    taxable: variant.taxable,
    requiresShipping: variant.requiresShipping,
    updatedAt: variant.updatedAt,
  }
}

/** Load the product with `WITH_VARIANTS`. */
export function presentProductRecord({ variants, ...product }: Product & { variants: Variant[] }) {
  const changes = [product, ...variants].map(({ updatedAt }) => updatedAt.getTime())
  return {
    id: product.id,
    version: product.version,
    slug: product.slug,
    name: product.name,
    description: product.description,
    status: product.status,
    featured: product.featured,
    vendor: product.vendor,
    tags: product.tags,
    categoryId: product.categoryId,
    otherCategoryIds: product.otherCategoryIds,
    attributes: product.attributes,
    seoTitle: product.seoTitle,
    seoDescription: product.seoDescription,
    manufacturer: product.manufacturer,
    responsiblePerson: product.responsiblePerson,
    safetyInformation: product.safetyInformation,
    optionNames: product.optionNames,
    images: product.images,
    variants: variants.map(presentVariantRecord),
    updatedAt: new Date(Math.max(...changes)),
  }
}
