// An edit reads the product, works out what it should become, and writes only if that differs.
import { deriveProductFields } from '~/business/catalog/derive-product-fields'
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

/** The last step of every change to a product's words, options or prices. */
export async function storeDerivedFields(
  { id }: { id: number },
  { db, now }: WriteContext,
): Promise<void> {
  const product = await db.product.findUniqueOrThrow({
    where: { id },
    include: { variants: { orderBy: { position: 'asc' } } },
  })
  await db.product.updateMany({ where: { id }, data: deriveProductFields(product, now()) })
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

/** All that an edit answers with. */
export function confirmSaved({ id }: { id: number }): { id: number } {
  return { id }
}

/** The order in which a checkout locks variants, so that the two cannot deadlock. */
export function inLockOrder<Row extends { id: number }>(variants: Row[]): Row[] {
  return variants.toSorted((a, b) => a.id - b.id)
}
