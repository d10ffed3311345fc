import { canSupply, nameItem, nameVariant } from '~/business/catalog/product'
import { findCurrentPrice } from '~/business/catalog/sales/sale'
import type { Context } from '~/business/core/context'
import type { Prisma } from '~/business/core/database'
import { lookupKey } from '~/business/core/fields'
import { toSearchText, toSearchWords } from '~/business/core/text/words'
import { findProductIds } from './find-product-ids'

export const WITH_PRODUCT = { product: { select: { name: true, status: true } } } as const

export function presentChoice(
  { product, ...variant }: Prisma.VariantGetPayload<{ include: typeof WITH_PRODUCT }>,
  { now }: Context,
) {
  const { id, productId, sku, stock } = variant
  return {
    id,
    productId,
    name: nameItem({ name: product.name, variantName: nameVariant(variant) }),
    sku,
    stock,
    price: findCurrentPrice(variant, now()).price,
    isDraft: product.status === 'draft',
    isSoldOut: !canSupply(variant, 1),
  }
}

/** The variants of the published products found: that very SKU, then those whose own words match most. */
export async function findVariants({ q }: { q: string }, context: Context) {
  const { ids, total } = await findProductIds({ q, page: 1, status: 'active' }, context)
  const skus = q ? [q, q.toUpperCase()].map((sku) => lookupKey.parse(sku)) : []
  const found = await context.db.variant.findMany({
    where: { OR: [{ productId: { in: ids } }, { sku: { in: skus } }] },
    include: WITH_PRODUCT,
    orderBy: [{ productId: 'desc' }, { position: 'asc' }],
  })
  const parts = toSearchWords(q).flatMap((word) => [` ${word}`, ` ${word} `])
  const ranked = found.map((variant) => {
    const choice = presentChoice(variant, context)
    const text = ` ${toSearchText(choice.name, choice.sku ?? '')} `
    const hits = parts.filter((part) => text.includes(part)).length
    return { choice, score: skus.includes(choice.sku ?? '') ? parts.length + 1 : hits }
  })
  const variants = ranked.sort((a, b) => b.score - a.score).map(({ choice }) => choice)
  return { variants: variants.filter(({ isDraft }) => !isDraft), isAll: ids.length === total }
}
