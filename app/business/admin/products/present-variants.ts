import type * as z from 'zod'
import { nameVariant } from '~/business/catalog/product'
import type { Context } from '~/business/core/context'
import type { Variant } from '~/business/core/database'
import { countPages, toSlice } from '~/business/core/paging'
import { toLine } from '~/business/core/text/lines'
import { writeShown } from './shown-values'
import type { WithProduct } from './stored-product'
import { presentVariantDetails } from './variant-details'
import { countVariantsPerPage, toVariantKey, type columnSet } from './variant-rules'

function presentVariant(variant: Variant, { product }: WithProduct, context: Context) {
  const key = toVariantKey(variant)
  const position = product.variants.findIndex(({ id }) => id === variant.id) + 1
  return {
    id: variant.id,
    key,
    /** Where its fields stand in the form. */
    path: ['variants', key],
    shown: writeShown({ ...variant, position }),
    name: nameVariant(variant),
    position,
    optionValues: variant.optionValues.map(toLine),
    sku: toLine(variant.sku ?? ''),
    price: variant.price,
    compareAtPrice: variant.compareAtPrice,
    stock: variant.stock,
    backorder: variant.backorder,
    ...presentVariantDetails(variant, product.images, context),
  }
}

export function presentVariants(
  {
    product,
    page: wanted,
    columns,
  }: WithProduct & { page: number; columns: z.output<typeof columnSet> },
  context: Context,
) {
  const pageSize = countVariantsPerPage(product)
  const pageCount = countPages(product.variants.length, pageSize)
  const page = Math.min(wanted, pageCount)
  const { skip, take } = toSlice(page, pageSize)
  const rows = product.variants
    .slice(skip, skip + take)
    .map((variant) => presentVariant(variant, { product }, context))
  const hasSale = product.variants.some(({ salePrice }) => salePrice !== null)
  return { rows, page, pageCount, columns, hasSale, timeZone: context.shop.timeZone }
}

type WithVariant = WithProduct & { variant: Variant }

/** From the same reading as the product's version, so that the two agree. */
export function presentOnlyVariant({ product, variant }: WithVariant, context: Context) {
  const latest = product.variants.find(({ id }) => id === variant.id) ?? variant
  const path: string[] = []
  return { ...presentVariant(latest, { product }, context), path }
}

export function findVariantPage({ product, variant }: WithVariant): number {
  const position = product.variants.findIndex(({ id }) => id === variant.id) + 1
  return countPages(position, countVariantsPerPage(product))
}
