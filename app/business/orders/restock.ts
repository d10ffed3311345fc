import { moveStock } from '~/business/catalog/stock/move-stock'
import { recordStockChanges, type StockMove } from '~/business/catalog/stock/record-stock-changes'
import type { WriteContext } from '~/business/core/context'
import type { OrderLine } from '~/business/core/database'
import { toOrderNumber } from './order'

interface Restocking {
  order: { id: number }
  returns: { line: OrderLine; quantity: number }[]
  cause: 'cancellation' | 'refund'
}

/**
 * Gives back at most what a line still holds, so no unit returns twice. A variant that has been
 * deleted, or whose stock is no longer tracked, takes nothing back.
 */
export async function restock(
  { order, returns, cause }: Restocking,
  context: WriteContext,
): Promise<void> {
  const moves: StockMove[] = []
  for (const { line, quantity } of returns.toSorted(
    (a, b) => a.line.variantId - b.line.variantId,
  )) {
    const units = Math.min(quantity, line.stockTaken)
    if (units === 0) continue
    await context.db.orderLine.updateMany({
      where: { id: line.id },
      data: { stockTaken: { decrement: units } },
    })
    const move = await moveStock({ variantId: line.variantId, by: units }, context)
    if (move) moves.push(move)
  }
  await recordStockChanges(moves, { cause, orderNumber: toOrderNumber(order) }, context)
}
