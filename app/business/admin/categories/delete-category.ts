// What a deleted category held, products and subcategories alike, moves up into its parent.
import * as z from 'zod'
import {
  listChosenIds,
  toCategorised,
  type CategoryTree,
} from '~/business/catalog/categories/category-tree'
import { publishProducts } from '~/business/catalog/publish-products'
import { groupBy, splitIntoBatches } from '~/business/core/collections'
import type { Context, WriteContext } from '~/business/core/context'
import { WrongState } from '~/business/core/errors'
import { lookupId } from '~/business/core/fields'
import { lockSettings } from '~/business/core/settings/lock-settings'
import { assign, fail, pipe, tap, transaction, withSchema } from '~/compose/with-context'
import { getCategory } from './get-categories'
import { arrangeChildren, findParentId, getTree, listChildIds } from './nest-category'

type Chosen = { id: number }
type InTree = Chosen & { tree: CategoryTree }

/** Without its category, such a coupon would apply to the whole shop. */
async function checkNoCouponNeedsIt({ id }: Chosen, { db }: Context) {
  const coupon = await db.coupon.findFirst({ where: { categoryId: id }, orderBy: { id: 'asc' } })
  if (!coupon) return null
  return fail(
    new WrongState(
      `The coupon ${coupon.code} is limited to this category. Change or delete the coupon first.`,
    ),
  )
}

/** They are on the pages of the categories above it already, so none needs placing again. */
async function liftProducts(category: InTree, context: WriteContext): Promise<void> {
  const { db } = context
  const products = await db.product.findMany({
    where: { placements: { some: { categoryId: category.id } } },
    select: { id: true, categoryId: true, otherCategoryIds: true },
  })
  const parentId = findParentId(category)
  const lift = (id: number): number | [] => (id === category.id ? (parentId ?? []) : id)
  const inside = products.filter((product) => listChosenIds(product).includes(category.id))
  for (const alike of groupBy(inside, (product) => listChosenIds(product).join()).values()) {
    const lifted = toCategorised(listChosenIds(alike[0]).flatMap(lift))
    const data = { ...lifted, version: { increment: 1 } }
    for (const ids of splitIntoBatches(alike.map(({ id }) => id))) {
      await db.product.updateMany({ where: { id: { in: ids } }, data })
      await publishProducts('product.updated', ids, context)
    }
  }
}

/** They take its place in the order. */
function liftChildren({ id, tree }: InTree, context: WriteContext): Promise<void> {
  const parentId = findParentId({ id, tree })
  const ids = listChildIds(tree, parentId).flatMap((each) =>
    each === id ? listChildIds(tree, id) : each,
  )
  return arrangeChildren({ tree, parentId, ids }, context)
}

function dropCategory({ id }: Chosen, { db }: WriteContext) {
  return db.category.delete({ where: { id }, select: { name: true } })
}

export const deleteCategory = withSchema(z.object({ id: lookupId }))(
  transaction(
    pipe(
      tap(lockSettings),
      tap(getCategory),
      tap(checkNoCouponNeedsIt),
      assign({ tree: getTree }),
      tap(liftProducts),
      tap(liftChildren),
      dropCategory,
    ),
  ),
)
