import type { OrderStatus } from '../database'
import type { ProductIndex } from './product-index'

/** The index follows the shop's language and alphabet, and holds the prices of the moment. */
export interface IndexOptions {
  locale: string
  now: Date
  signal?: AbortSignal
}

export interface Search {
  /** Has every change that was committed before the call. */
  openIndex: (options: IndexOptions) => Promise<ProductIndex>
  /** Does ahead of time what `openIndex` would, and frees the memory that old products hold. */
  tidyIndex: (options: IndexOptions) => Promise<void>
  /** Newest first. Each of the words must start one of the order's own. */
  findOrders: (query: {
    words: string[]
    ids: { gte: number; lte: number }
    take: number
    status?: OrderStatus
    hasAlert?: boolean
  }) => Promise<number[]>
  /** Matches as `findOrders` does, and gives the ids in no particular order. */
  findCustomers: (query: { words: string[]; take: number }) => Promise<number[]>
}
