// Each is one conditional write, which locks the variant. Hand what they give to `recordStockChanges`.
import type { WriteContext } from '~/business/core/context'
import type { Prisma } from '~/business/core/database'
import type { StockMove } from './record-stock-changes'

/** Adds units, or takes them away. Null if the variant is gone, or does not meet the condition. */
export async function moveStock(
  { variantId, by, where }: { variantId: number; by: number; where?: Prisma.VariantWhereInput },
  { db }: WriteContext,
): Promise<StockMove | null> {
  const [moved] = await db.variant.updateManyAndReturn({
    where: { ...where, id: variantId },
    data: { stock: { increment: by } },
    select: { stock: true },
  })
  if (!moved) return null
  return { variantId, before: moved.stock === null ? null : moved.stock - by, after: moved.stock }
}

/** Null if the stock is no longer `before`: writing over it would undo a sale. */
export async function replaceStock(
  move: StockMove,
  { db }: WriteContext,
): Promise<StockMove | null> {
  const { count } = await db.variant.updateMany({
    where: { id: move.variantId, stock: move.before },
    data: { stock: move.after },
  })
  return count === 1 ? move : null
}
