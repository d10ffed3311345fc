import { openIndex } from '~/business/catalog/search/open-index'
import { splitQuery } from '~/business/catalog/search/understand-query'
import { splitIntoBatches } from '~/business/core/collections'
import type { Context } from '~/business/core/context'
import type { Prisma } from '~/business/core/database'
import { toSlice, type Slice } from '~/business/core/paging'
import { countProducts } from './count-products'
import { whereListed, type ProductQuery } from './product-query'

export const PRODUCTS_PER_PAGE = 25
const EVERYTHING: Slice = { skip: 0, take: 2 ** 31 - 1 }

type Where = Prisma.ProductWhereInput
type Sort = ProductQuery['sort']
export type Found = { ids: number[]; total: number }

const findDirection = (sort: Sort): Prisma.SortOrder => (sort?.endsWith('-asc') ? 'asc' : 'desc')

function findColumn(sort: Sort): 'sortName' | 'price' | 'updatedAt' | 'id' {
  if (sort?.startsWith('name')) return 'sortName'
  if (sort?.startsWith('price')) return 'price'
  return sort?.startsWith('changed') ? 'updatedAt' : 'id'
}

async function readByColumn(where: Where, sort: Sort, slice: Slice, { db }: Context) {
  const columns = [...new Set([findColumn(sort), 'id'])]
  const orderBy = columns.map((column) => ({ [column]: findDirection(sort) }))
  const products = await db.product.findMany({ where, orderBy, select: { id: true }, ...slice })
  return products.map(({ id }) => id)
}

/** By the sum of their variants' stock. Those with none tracked come last, in either direction. */
async function readByStock(where: Where, sort: Sort, slice: Slice, context: Context) {
  const tracked = { stock: { not: null } }
  const isNarrowed = Object.values(where).some((condition) => condition !== undefined)
  // Said as “not a draft”, it keeps SQLite from going through nearly all products by their status.
  const status = where.status === 'active' ? ({ not: 'draft' } as const) : where.status
  const shelves = await context.db.variant.groupBy({
    by: 'productId',
    where: { ...tracked, product: isNarrowed ? { ...where, status } : undefined },
    orderBy: [{ _sum: { stock: findDirection(sort) } }, { productId: 'desc' }],
    skip: slice.skip,
    take: slice.take,
  })
  const ids = shelves.map(({ productId }) => productId)
  if (ids.length === slice.take) return ids
  const countTracked = () =>
    context.db.product.count({ where: { AND: [where, { variants: { some: tracked } }] } })
  const rest = {
    skip: ids.length > 0 ? 0 : Math.max(0, slice.skip - (await countTracked())),
    take: slice.take - ids.length,
  }
  const untracked = { AND: [where, { variants: { none: tracked } }] }
  return [...ids, ...(await readByColumn(untracked, undefined, rest, context))]
}

/** What the products that pass the filters are sorted by. Null for a stock that is not tracked. */
async function readSortKeys(where: Where, sort: Sort, { db }: Context) {
  const select = { id: true, sortName: true, price: true, updatedAt: true }
  const products = await db.product.findMany({ where, select })
  if (!sort?.startsWith('stock')) {
    return products.map((product) => ({ id: product.id, key: product[findColumn(sort)] }))
  }
  const shelves = await db.variant.groupBy({
    by: 'productId',
    where: { productId: { in: products.map(({ id }) => id) } },
    _sum: { stock: true },
  })
  return shelves.map(({ productId, _sum }) => ({ id: productId, key: _sum.stock }))
}

/** The index knows the words, the status and the category. Its matches are sorted here. */
async function search(query: ProductQuery, slice: Slice, context: Context): Promise<Found> {
  const { q, status, categoryId, vendor, stock, sort } = query
  const index = await openIndex(null, context)
  const asked = { words: splitQuery(q), status, categoryId }
  if (!vendor && !stock && !sort) return index.findForStaff({ ...asked, ...slice })
  const where = whereListed({ q, vendor, stock }, context)
  const rows = []
  for (const ids of splitIntoBatches(index.findForStaff({ ...asked, ...EVERYTHING }).ids))
    rows.push(...(await readSortKeys({ ...where, id: { in: ids } }, sort, context)))
  const sign = findDirection(sort) === 'asc' ? 1 : -1
  rows.sort(({ key: a, id: first }, { key: b, id: second }) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null) || second - first
    return sign * (Number(a > b) - Number(a < b)) || second - first
  })
  const ids = rows.slice(slice.skip, slice.skip + slice.take).map(({ id }) => id)
  return { ids, total: rows.length }
}

async function find(query: ProductQuery, slice: Slice, context: Context): Promise<Found> {
  if (query.q) return search(query, slice, context)
  const where = whereListed(query, context)
  const readIds = query.sort?.startsWith('stock') ? readByStock : readByColumn
  const ids = await readIds(where, query.sort, slice, context)
  if (query.vendor ?? query.stock) return { ids, total: await context.db.product.count({ where }) }
  return { ids, total: (await countProducts(context))(query) }
}

export function findProductIds(
  { page, ...query }: ProductQuery & { page: number },
  context: Context,
): Promise<Found> {
  return find(query, toSlice(page, PRODUCTS_PER_PAGE), context)
}

export async function findAllProductIds(query: ProductQuery, context: Context): Promise<number[]> {
  return (await find(query, EVERYTHING, context)).ids
}
