import type { Variant } from '~/business/core/database'

export type Prices = Pick<Variant, 'price' | 'compareAtPrice' | 'salePrice'>
export type PriceChange = { variantId: number; name: string; from: Prices; to: Prices }

export type BulkAction = { intent: 'publish' | 'unpublish' | 'delete' }
