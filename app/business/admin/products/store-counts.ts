import { replaceStock } from '~/business/catalog/stock/move-stock'
import {
  recordStockChanges,
  type StockMove,
  type StockReason,
} from '~/business/catalog/stock/record-stock-changes'
import type { WriteContext } from '~/business/core/context'
import { StaleForm } from '~/business/core/errors'
import { fail } from '~/compose/with-context'

/** `before` is what the form showed, and `path` the field that `after` was typed in. */
export type Count = StockMove & { path: string[] }

const show = (units?: number | null): string => String(units ?? 'not tracked')

/** Writes the counts that were changed, on condition that the stock is still what was shown. */
export async function storeCounts(counts: Count[], reason: StockReason, context: WriteContext) {
  const moves: StockMove[] = []
  const conflicts: StaleForm[] = []
  for (const { path, ...move } of counts) {
    if (await replaceStock(move, context)) {
      moves.push(move)
      continue
    }
    const now = await context.db.variant.findUnique({ where: { id: move.variantId } })
    const message = `Stock went from ${show(move.before)} to ${show(now?.stock)} after you opened the page. Check your number and save again.`
    conflicts.push(new StaleForm(message, path))
  }
  const [first, ...others] = conflicts
  return first ? fail(first, ...others) : recordStockChanges(moves, reason, context)
}
