import { nameActor } from '~/business/core/actor'
import type { WriteContext } from '~/business/core/context'
import type { StockChange } from '~/business/core/database'
import { publishStock } from '../publish-products'

export type StockMove = Pick<StockChange, 'variantId' | 'before' | 'after'>
export type StockReason = Pick<StockChange, 'cause'> & { orderNumber?: number; reason?: string }

/**
 * Whatever writes stock ends here, in the same transaction and while it still holds the variants'
 * locks, so that each line of a history starts where the last one ended. It is one statement.
 */
export async function recordStockChanges(
  moves: StockMove[],
  { cause, orderNumber, reason = '' }: StockReason,
  context: WriteContext,
): Promise<void> {
  const { bulk, actor, now } = context
  const shared = { cause, orderNumber, reason, actor: nameActor(actor), createdAt: now() }
  const changes = moves.filter(({ before, after }) => before !== after)
  await bulk.insert(
    'StockChange',
    changes.map((move) => ({ ...move, ...shared })),
  )
  await publishStock(
    changes.map(({ variantId }) => variantId),
    context,
  )
}
