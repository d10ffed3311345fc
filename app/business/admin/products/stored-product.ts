// An edit reads the product, works out what it should become, and writes only if that differs.
import { recordStockChanges } from '~/business/catalog/stock/record-stock-changes'
import type { Context, WriteContext } from '~/business/core/context'
import type { Prisma, Product, Variant } from '~/business/core/database'
import { refuseMissing } from '~/business/core/versions'
import { fail } from '~/compose/with-context'

export type StoredProduct = Product & { variants: Variant[] }
export type WithProduct = { product: StoredProduct }

export async function getStoredProduct({ id }: { id: number }, { db }: Context) {
  const product: StoredProduct | null = await db.product.findUnique({
    where: { id },
    include: { variants: { orderBy: [{ position: 'asc' }, { id: 'asc' }] } },
  })
  return product ?? fail(refuseMissing('product'))
}

/** For a change that suits any version. It still makes the forms that are open stale. */
export async function lockProduct({ id }: { id: number }, { db }: WriteContext) {
  const { count } = await db.product.updateMany({
    where: { id },
    data: { version: { increment: 1 } },
  })
  return count === 1 ? null : fail(refuseMissing('product'))
}

/** Reads a product that then stays as it is, with its stock, until the commit. */
export async function holdProduct({ id }: { id: number }, context: WriteContext) {
  await lockProducts([id], context)
  return getStoredProduct({ id }, context)
}

/** Products, then their variants in the order that a checkout takes them. */
export async function lockProducts(ids: number[], { db, bulk }: WriteContext): Promise<void> {
  await bulk.lock('Product', ids)
  const variants = await db.variant.findMany({
    where: { productId: { in: ids } },
    select: { id: true },
  })
  await bulk.lock(
    'Variant',
    variants.map(({ id }) => id),
  )
}

/** Adds a variant, whose first count opens the history of its stock. */
export async function storeNewVariant(
  data: Prisma.VariantUncheckedCreateInput,
  context: WriteContext,
): Promise<void> {
  const { id, stock } = await context.db.variant.create({ data })
  await recordStockChanges(
    [{ variantId: id, before: null, after: stock }],
    { cause: 'creation' },
    context,
  )
}

/** The order in which a checkout locks variants, so that the two cannot deadlock. */
export function inLockOrder<Row extends { id: number }>(variants: Row[]): Row[] {
  return variants.toSorted((a, b) => a.id - b.id)
}
