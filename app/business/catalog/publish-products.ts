// Tells the webhooks of products and stock, as this transaction has left them so far.
import { splitIntoBatches } from '~/business/core/collections'
import type { WriteContext } from '~/business/core/context'
import type { Product } from '~/business/core/database'
import { queueEvents } from '~/business/webhooks/queue-events'
import { presentProductRecord, presentVariantRecord, WITH_VARIANTS } from './product-record'

export async function publishProducts(
  type: 'product.created' | 'product.updated',
  ids: number[],
  context: WriteContext,
): Promise<void> {
  async function describe(batch: number[]) {
    const query = { where: { id: { in: batch } }, include: WITH_VARIANTS }
    const products = await context.db.product.findMany({ ...query, orderBy: { id: 'asc' } })
    return products.map((product) => ({ data: presentProductRecord(product) }))
  }
  for (const batch of splitIntoBatches(ids)) await queueEvents(type, () => describe(batch), context)
}

export function publishNewProduct({ id }: { id: number }, context: WriteContext): Promise<void> {
  return publishProducts('product.created', [id], context)
}

export function publishProduct({ id }: { id: number }, context: WriteContext): Promise<void> {
  return publishProducts('product.updated', [id], context)
}

export function publishDeleted(
  products: Pick<Product, 'id' | 'slug'>[],
  context: WriteContext,
): Promise<void> {
  const describe = () => products.map(({ id, slug }) => ({ data: { id, slug } }))
  return queueEvents('product.deleted', describe, context)
}

export async function publishStock(variantIds: number[], context: WriteContext): Promise<void> {
  async function describe(batch: number[]) {
    const where = { id: { in: batch } }
    const variants = await context.db.variant.findMany({ where, orderBy: { id: 'asc' } })
    return variants.map((variant) => ({ data: presentVariantRecord(variant) }))
  }
  for (const batch of splitIntoBatches(variantIds))
    await queueEvents('stock.changed', () => describe(batch), context)
}
