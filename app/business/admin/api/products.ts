import * as z from 'zod'
import { getStoredProduct } from '~/business/admin/products/stored-product'
import {
  presentProductRecord,
  presentVariantRecord,
  WITH_VARIANTS,
} from '~/business/catalog/product-record'
import type { Context } from '~/business/core/context'
import { id, lookupId, lookupKey } from '~/business/core/fields'
import { requireReader } from '~/business/core/permissions'
import { refuseMissing } from '~/business/core/versions'
import { fail, pipe, tap, withSchema } from '~/compose/with-context'
import { pageQuery, readPage } from './cursor'

const choice = z.object({ id: lookupId })

const productsQuery = pageQuery.extend({
  status: z.enum(['active', 'draft']).optional(),
  slug: lookupKey.optional(),
})

const variantsQuery = pageQuery.extend({
  sku: lookupKey.optional().describe('Exactly. Several variants may have the same'),
  barcode: lookupKey.optional(),
  productId: id('Send a product’s id.').optional(),
})

/** A product has changed if one of its variants has, as by a sale. */
async function findProducts(
  { status, slug, ...query }: z.output<typeof productsQuery>,
  context: Context,
) {
  const { rows, ...page } = await readPage(
    query,
    context,
    ({ where: { id, updatedAt }, ...slice }) => {
      const changed = updatedAt.gte && {
        OR: [{ updatedAt }, { variants: { some: { updatedAt } } }],
      }
      return context.db.product.findMany({
        ...slice,
        where: { id, status, slug, ...changed },
        include: WITH_VARIANTS,
      })
    },
  )
  return { products: rows.map(presentProductRecord), ...page }
}

async function findVariants(
  { sku, barcode, productId, ...query }: z.output<typeof variantsQuery>,
  context: Context,
) {
  const { rows, ...page } = await readPage(query, context, ({ where, ...slice }) =>
    context.db.variant.findMany({ ...slice, where: { ...where, sku, barcode, productId } }),
  )
  return { variants: rows.map(presentVariantRecord), ...page }
}

async function findVariant({ id }: { id: number }, { db }: Context) {
  const variant = await db.variant.findUnique({ where: { id } })
  return variant ? presentVariantRecord(variant) : fail(refuseMissing('variant'))
}

const historyQuery = pageQuery.extend(choice.shape)

async function findStockChanges(
  { id: variantId, ...query }: z.output<typeof historyQuery>,
  context: Context,
) {
  const { rows, ...page } = await readPage(
    query,
    context,
    ({ where: { id, updatedAt }, ...slice }) =>
      context.db.stockChange.findMany({ ...slice, where: { id, variantId, createdAt: updatedAt } }),
  )
  return { stockChanges: rows, ...page }
}

export const listProductRecords = pipe(requireReader, withSchema(productsQuery)(findProducts))

export const getProductRecord = pipe(
  requireReader,
  withSchema(choice)(pipe(getStoredProduct, presentProductRecord)),
)

export const listVariantRecords = pipe(requireReader, withSchema(variantsQuery)(findVariants))

export const getVariantRecord = pipe(requireReader, withSchema(choice)(findVariant))

export const listStockChanges = pipe(
  requireReader,
  withSchema(historyQuery)(pipe(tap(findVariant), findStockChanges)),
)
