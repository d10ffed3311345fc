import { isDeepStrictEqual } from 'node:util'
import { toCategorised } from '~/business/catalog/categories/category-tree'
import { placeProducts } from '~/business/catalog/categories/place-products'
import { deriveProductFields } from '~/business/catalog/derive-product-fields'
import { publishProducts } from '~/business/catalog/publish-products'
import { notePrices } from '~/business/catalog/sales/price-history'
import { recordStockChanges, type StockMove } from '~/business/catalog/stock/record-stock-changes'
import type { WriteContext } from '~/business/core/context'
import type { Variant } from '~/business/core/database'
import { StaleForm } from '~/business/core/errors'
import { lockSettings } from '~/business/core/settings/lock-settings'
import { fail } from '~/compose/with-context'
import { toPathKey } from '../plan/merge-categories'
import type { ProductPlan, StoredProduct } from '../plan/plan-product'
import type { ProductState } from '../plan/product-state'
import { saveCategories } from './save-categories'

/** Writes the products that are new or changed, each with all of its variants. */
export async function saveProducts({ plans }: { plans: ProductPlan[] }, context: WriteContext) {
  const { db, bulk, now } = context
  const changed = plans
    .filter(({ before, changes }) => !before || changes.length > 0)
    .map((plan) => noteNewPrices(plan, now()))
  if (changed.length === 0) return
  // No category may move while products are being placed.
  await lockSettings(null, context)

  // Two categories may share a path, so those that are not changed are not looked up again.
  const moved = new Set(
    changed.filter(
      ({ before, changes }) => !before || changes.some(({ field }) => field === 'category'),
    ),
  )
  const categoryIds = await saveCategories(
    db,
    [...moved].flatMap(({ after }) => after.categories),
  )
  const toRow = (plan: ProductPlan) => {
    const { variants, categories, ...fields } = plan.after
    const ids = categories.flatMap((path) => categoryIds.get(toPathKey(path)) ?? [])
    return {
      ...fields,
      ...deriveProductFields(plan.after, now()),
      ...(moved.has(plan) && toCategorised(ids)),
    }
  }

  const created = changed.filter(({ before }) => !before)
  const ids = await bulk.insert('Product', created.map(toRow))
  const createdIds = new Map(created.map(({ after }, index) => [after.slug, ids[index]]))

  for (const plan of changed) {
    const { before } = plan
    if (!before) continue
    const { count } = await db.product.updateMany({
      where: { id: before.id, version: before.version },
      data: { ...listChangedFields(before, toRow(plan)), version: { increment: 1 } },
    })
    if (count === 0) return fail(new StaleForm(`“${before.name}” was edited during the import.`))
  }

  const productIds = [...moved].flatMap(
    ({ before, after }) => before?.id ?? createdIds.get(after.slug) ?? [],
  )
  await placeProducts({ productIds }, context)

  const updated = await updateVariants(
    context,
    changed.flatMap(({ before, after }) => (before ? { before, after } : [])),
  )
  const inserted = await insertVariants(
    context,
    changed.flatMap(({ before, after }) => {
      const productId = before?.id ?? createdIds.get(after.slug) ?? 0
      return after.variants.flatMap(({ id, ...variant }) => (id ? [] : { ...variant, productId }))
    }),
  )
  await publishProducts('product.created', ids, context)
  await publishProducts(
    'product.updated',
    changed.flatMap(({ before }) => before?.id ?? []),
    context,
  )
  await recordStockChanges([...updated, ...inserted], { cause: 'import' }, context)
}

function noteNewPrices({ after, ...plan }: ProductPlan, now: Date): ProductPlan {
  const variants = after.variants.map((variant) => notePrices(variant, after.status, now))
  return { ...plan, after: { ...after, variants } }
}

async function insertVariants(
  { bulk }: WriteContext,
  variants: Omit<Variant, 'id' | 'updatedAt'>[],
): Promise<StockMove[]> {
  const ids = await bulk.insert('Variant', variants)
  return variants.map(({ stock }, index) => ({
    variantId: ids[index] ?? 0,
    before: null,
    after: stock,
  }))
}

function listChangedFields(old: object, next: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(next).filter(
      ([field, value]) => !isDeepStrictEqual(value, Reflect.get(old, field)),
    ),
  )
}

/** Writes only the fields that change, so that a new price cannot undo a sale's change of stock. */
async function updateVariants(
  { db, bulk }: WriteContext,
  products: { before: StoredProduct; after: ProductState }[],
): Promise<StockMove[]> {
  const merged = new Map(
    products.flatMap(({ after }) =>
      after.variants.map((variant) => [variant.id, variant] as const),
    ),
  )
  const stored = products.flatMap(({ before }) => before.variants)
  const rows = stored.flatMap((old) => {
    const fields = listChangedFields(old, merged.get(old.id) ?? {})
    return Object.keys(fields).length > 0 ? { ...fields, id: old.id } : []
  })
  // A unit may have been sold since the plan was made, so the history takes the counts afresh.
  await bulk.lock(
    'Variant',
    rows.map(({ id }) => id),
  )
  const ids = rows.flatMap((row) => ('stock' in row ? row.id : []))
  const select = { id: true, stock: true }
  const recounted =
    ids.length > 0 ? await db.variant.findMany({ where: { id: { in: ids } }, select }) : []
  await bulk.update('Variant', rows)
  const removed = stored.map(({ id }) => id).filter((id) => !merged.has(id))
  if (removed.length > 0) await db.variant.deleteMany({ where: { id: { in: removed } } })
  return recounted.map(({ id, stock }) => ({
    variantId: id,
    before: stock,
    after: merged.get(id)?.stock ?? null,
  }))
}
