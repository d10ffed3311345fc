// An item is marked in the transaction that carries it out, so none is done twice or left half done,
// however often the button is pressed and however many instances help.
import { placeProducts } from '~/business/catalog/categories/place-products'
import { groupBy } from '~/business/core/collections'
import type { Context, WriteContext } from '~/business/core/context'
import type { BulkEditItem, Product } from '~/business/core/database'
import { lockSettings } from '~/business/core/settings/lock-settings'
import { assign, named, pipe, tap, transaction } from '~/compose/with-context'
import { dropProducts, settleProducts } from '../settle-products'
import { lockProducts } from '../stored-product'
import type { BulkAction, WithEdit } from './bulk-edit'
import { recategorise } from './recategorise'

/** A checkout may be waiting for its turn, so a transaction stays short. */
const BATCH_SIZE = 100

type Target = Pick<Product, 'id' | 'slug' | 'version' | 'categoryId' | 'otherCategoryIds'>
type Verdict = Pick<BulkEditItem, 'outcome'> & { note?: string }
type Judged = { item: BulkEditItem; verdict: Verdict; product?: Target }
type Batch = WithEdit & { judged: Judged[] }

function takeWaitingItems({ edit }: WithEdit, { db }: Context): Promise<BulkEditItem[]> {
  const where = { editId: edit.id, outcome: 'waiting' } as const
  return db.bulkEditItem.findMany({ where, orderBy: { id: 'asc' }, take: BATCH_SIZE })
}

async function hasLostCategory(action: BulkAction, { db }: Context): Promise<boolean> {
  return 'categoryId' in action && !(await db.category.count({ where: { id: action.categoryId } }))
}

/** Every change to a price, a sale, a status or a category raises the product's version. */
async function compareWithPreview(
  { edit, items }: WithEdit & { items: BulkEditItem[] },
  context: WriteContext,
): Promise<Judged[]> {
  const ids = items.map(({ productId }) => productId)
  await lockProducts(ids, context)
  const products = await context.db.product.findMany({
    where: { id: { in: ids } },
    select: { id: true, slug: true, version: true, categoryId: true, otherCategoryIds: true },
  })
  const isCategoryGone = await hasLostCategory(edit.action, context)
  return items.map((item) => {
    const product = products.find(({ id }) => id === item.productId)
    const leave = (note: string): Judged => ({ item, verdict: { outcome: 'stale', note } })
    if (!product) return leave('It was deleted after the preview.')
    if (isCategoryGone) return leave('The category was deleted after the preview.')
    if (product.version !== item.version) return leave('It was changed after the preview.')
    return { item, product, verdict: { outcome: 'done' } }
  })
}

function describeChange(
  product: Target,
  action: BulkAction,
): Partial<Pick<Product, 'status' | 'categoryId' | 'otherCategoryIds'>> {
  if (action.intent === 'categorise') return recategorise(product, action)
  if (action.intent === 'reprice') return {}
  return { status: action.intent === 'publish' ? 'active' : 'draft' }
}

async function carryOut({ edit: { action }, judged }: Batch, context: WriteContext): Promise<void> {
  const products = judged.flatMap(({ product }) => product ?? [])
  if (action.intent === 'delete') return dropProducts(products, context)
  const productIds = products.map(({ id }) => id)
  const prices = judged.flatMap(({ item, product }) => (product ? item.prices : []))
  await context.bulk.update(
    'Product',
    products.map((product) => ({
      ...describeChange(product, action),
      id: product.id,
      version: product.version + 1,
    })),
  )
  await context.bulk.update(
    'Variant',
    prices.map(({ variantId, to }) => ({ ...to, id: variantId })),
  )
  if (action.intent === 'categorise') await placeProducts({ productIds }, context)
  await settleProducts(productIds, context)
}

async function markItems({ judged }: Batch, { db }: WriteContext): Promise<{ more: boolean }> {
  for (const alike of groupBy(judged, ({ verdict }) => JSON.stringify(verdict)).values()) {
    const where = { id: { in: alike.map(({ item }) => item.id) } }
    await db.bulkEditItem.updateMany({ where, data: alike[0].verdict })
  }
  return { more: judged.length > 0 }
}

export const applyBatch = named(
  'applyBatch',
  transaction(
    pipe(
      tap(lockSettings),
      assign({ items: takeWaitingItems }),
      assign({ judged: compareWithPreview }),
      tap(carryOut),
      markItems,
    ),
  ),
)
