import * as z from 'zod'
import { nameItem, nameVariant } from '~/business/catalog/product'
import type { Context } from '~/business/core/context'
import type { Variant } from '~/business/core/database'
import { lookupId } from '~/business/core/fields'
import { countPages, pageNumber, toSlice } from '~/business/core/paging'
import { requireReader } from '~/business/core/permissions'
import { assign, collect, pipe, withSchema } from '~/compose/with-context'
import { countAdjustments } from './change-stock'
import { getStoredVariant } from './stored-variant'

const PAGE_SIZE = 50

type Query = { variant: Variant; page: number }

async function presentVariant({ variant }: Query, { db }: Context) {
  const { id, productId, sku, stock } = variant
  const where = { id: productId }
  const { name } = await db.product.findUniqueOrThrow({ where, select: { name: true } })
  return { id, productId, name: nameItem({ name, variantName: nameVariant(variant) }), sku, stock }
}

async function readChanges({ variant, page: wanted }: Query, { db }: Context) {
  const where = { variantId: variant.id }
  const pageCount = countPages(await db.stockChange.count({ where }), PAGE_SIZE)
  const page = Math.min(wanted, pageCount)
  const rows = await db.stockChange.findMany({
    where,
    omit: { variantId: true },
    orderBy: { id: 'desc' },
    ...toSlice(page, PAGE_SIZE),
  })
  const oldest = rows.at(-1)
  return {
    page,
    pageCount,
    changes: rows.map((row) => ({
      ...row,
      createdAt: row.createdAt.toISOString(),
      by: (row.after ?? 0) - (row.before ?? 0),
    })),
    /** On the last page: the units that were there before the history began, if they were counted. */
    opening: page < pageCount ? null : oldest ? oldest.before : variant.stock,
  }
}

/** Newest first. */
export const getStockHistory = pipe(
  requireReader,
  withSchema(z.object({ id: lookupId, page: pageNumber }))(
    pipe(
      assign({ variant: getStoredVariant }),
      collect({ variant: presentVariant, history: readChanges, adjustments: countAdjustments }),
    ),
  ),
)
