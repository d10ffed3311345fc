import { openIndex } from '~/business/catalog/search/open-index'
import { splitQuery } from '~/business/catalog/search/understand-query'
import type { Context } from '~/business/core/context'
import type { Prisma } from '~/business/core/database'
import { toSlice, type Slice } from '~/business/core/paging'
import { countProducts } from './count-products'
import { whereListed, type ProductQuery } from './product-query'

export const PRODUCTS_PER_PAGE = 25
/** Well within what both databases take as the parameters of one query. */
const MAX_IDS_IN_A_QUERY = 500
const EVERYTHING: Slice = { skip: 0, take: 2 ** 31 - 1 }

type Where = Prisma.ProductWhereInput
type Sort = ProductQuery['sort']
export type Found = { ids: number[]; total: number }

const findDirection = (sort: Sort): Prisma.SortOrder => (sort?.endsWith('-asc') ? 'asc' : 'desc')

async function readByColumn(where: Where, sort: Sort, slice: Slice, { db }: Context) {
  const direction = findDirection(sort)
  const columns = { name: 'sortName', price: 'price', changed: 'updatedAt' }
  const orderBy = Object.entries(columns)
    .filter(([name]) => sort?.startsWith(name))
    .map(([, column]) => ({ [column]: direction }))
  const query = { where, orderBy: [...orderBy, { id: direction }], select: { id: true }, ...slice }
  return (await db.product.findMany(query)).map(({ id }) => id)
}

/** By the sum of their variants' stock. Those with none tracked come last, in either direction. */
async function readByStock(where: Where, sort: Sort, slice: Slice, context: Context) {
  const tracked = { stock: { not: null } }
  const isNarrowed = Object.values(where).some((condition) => condition !== undefined)
  const shelves = await context.db.variant.groupBy({
    by: 'productId',
    where: { ...tracked, product: isNarrowed ? where : undefined },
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

function readIds(where: Where, sort: Sort, slice: Slice, context: Context): Promise<number[]> {
  return (sort?.startsWith('stock') ? readByStock : readByColumn)(where, sort, slice, context)
}

/** The index knows the words, the status and the category. The database is asked for the rest. */
async function search(query: ProductQuery, slice: Slice, context: Context): Promise<Found> {
  const { q, status, categoryId, vendor, stock, sort } = query
  const index = await openIndex(null, context)
  const asked = { words: splitQuery(q), status, categoryId }
  if (!vendor && !stock && !sort) return index.findForStaff({ ...asked, ...slice })
  const matches = new Set(index.findForStaff({ ...asked, ...EVERYTHING }).ids)
  const id = matches.size <= MAX_IDS_IN_A_QUERY ? { in: [...matches] } : undefined
  const where = { ...whereListed({ q, vendor, stock }, context), id }
  const ids = (await readIds(where, sort, EVERYTHING, context)).filter((id) => matches.has(id))
  return { ids: ids.slice(slice.skip, slice.skip + slice.take), total: ids.length }
}

async function find(query: ProductQuery, slice: Slice, context: Context): Promise<Found> {
  if (query.q) return search(query, slice, context)
  const where = whereListed(query, context)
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
