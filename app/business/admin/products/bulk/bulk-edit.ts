// One change to many products: `previewBulkEdit` stores what it would do to each, and
// `changeBulkEdit` does that and nothing else.
import type { Context } from '~/business/core/context'
import type { BulkEdit, Variant } from '~/business/core/database'
import { NotFound } from '~/business/core/errors'
import { fail } from '~/compose/with-context'

export type Prices = Pick<Variant, 'price' | 'compareAtPrice' | 'salePrice'>
export type PriceChange = { variantId: number; name: string; from: Prices; to: Prices }

export interface Repricing {
  direction: 'raise' | 'lower'
  unit: 'percent' | 'amount'
  /** Parts per million, or minor units. */
  by: number
  rounding: 'none' | 'whole' | 'nines'
  /** Whether sale and compare-at prices move in the same way. */
  allPrices: boolean
}

export interface Categorising {
  mode: 'add' | 'move' | 'remove'
  categoryId: number
  categoryName: string
}

export type BulkAction =
  | { intent: 'publish' | 'unpublish' | 'delete' }
  | ({ intent: 'categorise' } & Categorising)
  | ({ intent: 'reprice' } & Repricing)

export type WithEdit = { edit: BulkEdit }

export async function getStoredEdit({ id }: { id: string }, { db }: Context) {
  const edit = await db.bulkEdit.findUnique({ where: { id } })
  return edit ?? fail(new NotFound('This change is no longer kept. Choose the products again.'))
}
