import * as z from 'zod'
import { MAX_LENGTHS } from '~/business/catalog/limits'
import type { Context } from '~/business/core/context'
import type { Prisma } from '~/business/core/database'
import { id, requiredText, searchQuery } from '~/business/core/fields'

const STOCK_FILTERS = ['in', 'low', 'out', 'untracked'] as const

const SORTS = ['name', 'price', 'stock', 'changed'] as const

/** What the product list is asked for. A value that makes no sense counts as none. */
export const productQuery = z.object({
  q: searchQuery,
  status: z.enum(['active', 'draft']).optional().catch(undefined),
  categoryId: id().optional().catch(undefined),
  vendor: requiredText(MAX_LENGTHS.vendor, '').optional().catch(undefined),
  stock: z.enum(STOCK_FILTERS).optional().catch(undefined),
  /** Such as `price-desc`. Without one, the newest come first. */
  sort: z
    .templateLiteral([z.enum(SORTS), '-', z.enum(['asc', 'desc'])])
    .optional()
    .catch(undefined),
})

export type ProductQuery = z.output<typeof productQuery>

/** All but the search, which is the index's. */
export function whereListed(
  { status, categoryId, vendor, stock }: ProductQuery,
  { shop }: Context,
): Prisma.ProductWhereInput {
  const byStock = {
    in: { some: { stock: { gt: 0 } } },
    low: { some: { stock: { lte: shop.lowStockLevel } } },
    out: { none: { OR: [{ stock: null }, { stock: { gt: 0 } }] } },
    untracked: { some: { stock: null } },
  }
  return {
    status,
    vendor,
    placements: categoryId === undefined ? undefined : { some: { categoryId } },
    variants: stock && byStock[stock],
  }
}
