// Whatever staff do to a product or its variants ends in one of these, inside its transaction.
import { isDeepStrictEqual } from 'node:util'
import { deriveProductFields } from '~/business/catalog/derive-product-fields'
import {
  publishDeleted,
  publishNewProduct,
  publishProducts,
} from '~/business/catalog/publish-products'
import { notePrices } from '~/business/catalog/sales/price-history'
import type { WriteContext } from '~/business/core/context'
import type { Product, Variant } from '~/business/core/database'
import { lockProducts } from './stored-product'

type WithId = { id: number }

/** Notes the prices and stores what listings show, which also moves `updatedAt`. */
async function storeDerivedFields(ids: number[], { db, bulk, now }: WriteContext): Promise<void> {
  const products = await db.product.findMany({
    where: { id: { in: ids } },
    select: { id: true, name: true, status: true, variants: { orderBy: { position: 'asc' } } },
  })
  const histories: Pick<Variant, 'id' | 'priceHistory'>[] = []
  const rows = products.map(({ id, name, status, variants: stored }) => {
    const variants = stored.map((variant) => {
      const noted = notePrices(variant, status, now())
      if (!isDeepStrictEqual(noted, variant))
        histories.push({ id: noted.id, priceHistory: noted.priceHistory })
      return noted
    })
    return { id, ...deriveProductFields({ name, variants }, now()) }
  })
  await bulk.update('Product', rows)
  await bulk.update('Variant', histories)
}

export async function settleProducts(ids: number[], context: WriteContext): Promise<void> {
  await storeDerivedFields(ids, context)
  await publishProducts('product.updated', ids, context)
}

export function settleProduct({ id }: WithId, context: WriteContext): Promise<void> {
  return settleProducts([id], context)
}

export async function settleNewProduct({ id }: WithId, context: WriteContext): Promise<void> {
  await storeDerivedFields([id], context)
  await publishNewProduct({ id }, context)
}

/** For a change to stock alone, of which `recordStockChanges` has told the webhooks. */
export async function touchProduct({ id }: WithId, { db }: WriteContext): Promise<void> {
  await db.product.updateMany({ where: { id }, data: { updatedAt: new Date() } })
}

/** Their variants go with them. */
export async function dropProducts(
  products: Pick<Product, 'id' | 'slug'>[],
  context: WriteContext,
): Promise<void> {
  const ids = products.map(({ id }) => id)
  await lockProducts(ids, context)
  await context.db.product.deleteMany({ where: { id: { in: ids } } })
  await publishDeleted(products, context)
}
