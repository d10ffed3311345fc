import { listChosenIds, type Categorised } from '~/business/catalog/categories/category-tree'
import type { Context } from '~/business/core/context'
import type { BulkEditItem, Product } from '~/business/core/database'
import { sortByIds } from '~/business/core/paging'
import type { BulkAction } from './bulk-edit'
import { planPrices, PRICED_VARIANT, type PricedVariant } from './plan-prices'
import { recategorise } from './recategorise'

type Chosen = Categorised & Pick<Product, 'status'> & { variants: PricedVariant[] }
type Plan = Pick<BulkEditItem, 'outcome' | 'note' | 'prices'>

const GIFT_NOTE = 'It is the gift for members, who will get none until you choose another.'

function planProduct(product: Chosen, action: BulkAction, context: Context): Plan {
  const plan = (changes: boolean, note = ''): Plan =>
    changes
      ? { outcome: 'waiting', note, prices: [] }
      : { outcome: 'unchanged', note: '', prices: [] }
  const isGift = product.variants.some(({ id }) => id === context.shop.giftVariantId)
  switch (action.intent) {
    case 'publish':
      return plan(product.status !== 'active')
    case 'unpublish':
      return plan(product.status !== 'draft', isGift ? GIFT_NOTE : '')
    case 'delete':
      return plan(true, isGift ? GIFT_NOTE : '')
    case 'categorise':
      return plan(
        listChosenIds(recategorise(product, action)).join() !== listChosenIds(product).join(),
      )
    case 'reprice':
      return planPrices(product.variants, action, context)
  }
}

/** What the action would do to each of these products as they are now. */
export async function planItems(ids: number[], action: BulkAction, context: Context) {
  const products = await context.db.product.findMany({
    where: { id: { in: ids } },
    select: {
      id: true,
      version: true,
      name: true,
      status: true,
      categoryId: true,
      otherCategoryIds: true,
      variants: {
        // Only a repricing needs more of them than the gift.
        where: action.intent === 'reprice' ? {} : { id: context.shop.giftVariantId ?? 0 },
        select: PRICED_VARIANT,
        orderBy: [{ position: 'asc' }, { id: 'asc' }],
      },
    },
  })
  return sortByIds(products, ids).map(({ id, version, name, ...product }) => ({
    productId: id,
    version,
    name,
    ...planProduct(product, action, context),
  }))
}
