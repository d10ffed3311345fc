// What a coupon applies to: all products, one category, or chosen products.
import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { blankOr, id } from '~/business/core/fields'
import { fail, InputError } from '~/compose/with-context'

export const MAX_CHOSEN = 200

/** A browser sends a single ticked box as a single value. */
export const productIdList = (max: number) =>
  z
    .preprocess(
      (ids) => [ids ?? []].flat(),
      z.array(z.unknown()).max(max, `Choose at most ${max} products, or a category.`),
    )
    .pipe(z.array(id('Choose products from the list.')))
    .transform((ids) => [...new Set(ids)])

/** `appliesTo` says which of the other two counts. A program may leave it out, and send just one. */
export const scopeFields = z.object({
  appliesTo: blankOr(z.enum(['all', 'category', 'products'], 'Choose what it applies to.')),
  categoryId: blankOr(id()),
  productIds: z.unknown().pipe(productIdList(MAX_CHOSEN)).optional(),
})

type SentScope = z.output<typeof scopeFields> & { id?: number }
export type Scope = { categoryId: number | null; productIds: number[] }

const refuse = (field: string, message: string) => fail(new InputError(message, [field]))

async function readChosenIds({ id }: SentScope, { db }: Context): Promise<number[]> {
  const stored = id ? await db.coupon.findUnique({ where: { id } }) : null
  return stored?.productIds ?? []
}

/** A product that was deleted may stay chosen. No other id may name a product that is yet to be. */
async function chooseProducts(productIds: number[], chosen: number[], { db }: Context) {
  if (productIds.length === 0) return refuse('productIds', 'Find and tick at least one product.')
  const added = productIds.filter((each) => !chosen.includes(each))
  if ((await db.product.count({ where: { id: { in: added } } })) === added.length)
    return { categoryId: null, productIds }
  return refuse('productIds', 'One of these products no longer exists. Choose again.')
}

/** A form that says nothing of products keeps those that are chosen: a coupon never widens unasked. */
export async function settleScope(sent: SentScope, context: Context) {
  const { appliesTo, categoryId } = sent
  const chosen = await readChosenIds(sent, context)
  if (appliesTo === 'all') return { categoryId: null, productIds: [] }
  if (appliesTo === 'products') return chooseProducts(sent.productIds ?? [], chosen, context)
  if (appliesTo === 'category' && !categoryId) return refuse('categoryId', 'Choose a category.')
  if (!appliesTo && categoryId && sent.productIds?.length)
    return refuse('productIds', 'Choose either a category or products.')

  const productIds = categoryId ? [] : (sent.productIds ?? chosen)
  return productIds.length > 0
    ? chooseProducts(productIds, chosen, context)
    : { categoryId, productIds }
}
