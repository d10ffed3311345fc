import { collect, named, pipe } from '~/compose/with-context'
import { isMember } from '../accounts/actor'
import { whereOwnOrders } from '../accounts/own-orders'
import { CARD_FIELDS, toProductCards, type ProductCard } from '../catalog/product-cards'
import type { Context } from '../context'
import { sortByIds } from '../paging'

const SHOWN = 4
const RECENT_ORDERS = 5
const CATEGORIES = 3
const CANDIDATES_PER_CATEGORY = 24

type CategoryIds = (number | null)[]

/** What was added last comes first. */
async function findCartCategories(_: unknown, { db, visitor }: Context): Promise<CategoryIds> {
  const ids = visitor.cart?.lines.map((line) => line.productId).reverse() ?? []
  if (ids.length === 0) return []
  const products = await db.product.findMany({
    where: { id: { in: ids } },
    select: { id: true, categoryId: true },
  })
  return sortByIds(products, ids).map((product) => product.categoryId)
}

/** The latest order comes first. A gift was not the member's choice, so it says nothing of them. */
async function findOrderedCategories(_: unknown, { db, actor }: Context): Promise<CategoryIds> {
  if (!isMember(actor)) return []
  const orders = await db.order.findMany({
    where: whereOwnOrders(actor),
    orderBy: { id: 'desc' },
    take: RECENT_ORDERS,
    select: { lines: { where: { gift: false }, select: { categoryId: true } } },
  })
  return orders.flatMap((order) => order.lines.map((line) => line.categoryId))
}

/** The categories take turns, so that one does not fill the shelf. */
async function findCandidates(
  { inCart, ordered }: Record<'inCart' | 'ordered', CategoryIds>,
  { remember }: Context,
) {
  const categoryIds = [...new Set([...inCart, ...ordered])].filter((id) => id !== null)
  const lists = await Promise.all(
    categoryIds.slice(0, CATEGORIES).map((categoryId) =>
      remember(`recommendations:${categoryId}`, (db) =>
        db.product.findMany({
          where: { categoryId, status: 'active' },
          orderBy: [{ featured: 'desc' }, { id: 'desc' }],
          select: CARD_FIELDS,
          take: CANDIDATES_PER_CATEGORY,
        }),
      ),
    ),
  )
  const ranked = lists.flatMap((list) => list.map((row, rank) => ({ row, rank })))
  return { rows: ranked.sort((a, b) => a.rank - b.rank).map(({ row }) => row) }
}

function pickBuyable(cards: ProductCard[]): ProductCard[] {
  return cards.filter(({ inCart, soldOut }) => !inCart && !soldOut).slice(0, SHOWN)
}

export const recommendProducts = named(
  'recommendProducts',
  pipe(
    collect({ inCart: findCartCategories, ordered: findOrderedCategories }),
    findCandidates,
    toProductCards,
    pickBuyable,
  ),
)
