import * as z from 'zod'
import { findProductIds, PRODUCTS_PER_PAGE } from '~/business/admin/products/find-product-ids'
import type { Context } from '~/business/core/context'
import { searchQuery } from '~/business/core/fields'
import { countPages, pageNumber, sortByIds } from '~/business/core/paging'
import { MAX_CHOSEN, productIdList } from './coupon-scope'

/** The Search button sends the form as it stands, so what is ticked but not saved comes along. */
export const productSearch = z.object({
  q: searchQuery,
  page: pageNumber,
  /** More than can be saved, so that one tick too many does not lose them all. */
  productIds: productIdList(3 * MAX_CHOSEN).catch([]),
})

type Search = z.output<typeof productSearch> & { coupon?: { productIds: number[] } }

/** The products that are chosen or ticked, then the others that the search finds. */
export async function offerProducts({ q, page, productIds, coupon }: Search, context: Context) {
  const chosenIds = [...new Set([...(coupon?.productIds ?? []), ...productIds])]
  const found = q ? await findProductIds({ q, page }, context) : { ids: [], total: 0 }
  const ids = [...new Set([...chosenIds, ...found.ids])]
  const products = await context.db.product.findMany({
    where: { id: { in: ids } },
    select: { id: true, name: true, status: true, price: true },
  })
  return {
    q,
    chosen: sortByIds(products, chosenIds),
    deletedIds: (coupon?.productIds ?? []).filter((id) => !products.some((each) => each.id === id)),
    found: sortByIds(products, ids.slice(chosenIds.length)),
    total: found.total,
    page,
    pageCount: countPages(found.total, PRODUCTS_PER_PAGE),
  }
}
