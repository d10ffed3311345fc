import * as z from 'zod'
import { findProductIds } from '~/business/admin/products/find-product-ids'
import { canSupply, nameItem, nameVariant } from '~/business/catalog/product'
import type { Context } from '~/business/core/context'
import type { Prisma } from '~/business/core/database'
import { searchQuery } from '~/business/core/fields'
import { requireStaff } from '~/business/core/permissions'
import { toSearchText, toSearchWords } from '~/business/core/text/words'
import { assign, pipe, withSchema } from '~/compose/with-context'

const MAX_CANDIDATES = 6

const WITH_PRODUCT = { product: { select: { name: true, status: true } } } as const

function presentGift({
  product,
  ...variant
}: Prisma.VariantGetPayload<{ include: typeof WITH_PRODUCT }>) {
  const { id, productId, sku, stock } = variant
  const name = nameItem({ name: product.name, variantName: nameVariant(variant) })
  return {
    id,
    productId,
    name,
    sku,
    stock,
    isDraft: product.status === 'draft',
    isSoldOut: !canSupply(variant, 1),
  }
}

async function getPromotion(_: unknown, { db, shop }: Context) {
  const { version, giftVariantId: id, giftThreshold: threshold } = shop
  const variant = id && (await db.variant.findUnique({ where: { id }, include: WITH_PRODUCT }))
  return {
    version,
    threshold,
    gift: variant ? presentGift(variant) : null,
    wasDeleted: !!id && !variant,
  }
}

/** The variants of the products found. Those whose own words match most come first. */
async function findCandidates({ q }: { q: string }, context: Context) {
  const { ids } = await findProductIds({ q, page: 1, status: 'active' }, context)
  const variants = await context.db.variant.findMany({
    where: { productId: { in: ids } },
    include: WITH_PRODUCT,
    orderBy: [{ productId: 'desc' }, { position: 'asc' }],
  })
  const words = toSearchWords(q)
  const ranked = variants.map(presentGift).map((gift) => {
    const text = ` ${toSearchText(gift.name, gift.sku ?? '')} `
    const hits = words
      .flatMap((word) => [` ${word}`, ` ${word} `])
      .filter((part) => text.includes(part))
    return { gift, score: hits.length }
  })
  return ranked
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_CANDIDATES)
    .map(({ gift }) => gift)
}

export const getGiftSettings = pipe(
  requireStaff,
  withSchema(z.object({ q: searchQuery }))(
    assign({ promotion: getPromotion, candidates: findCandidates }),
  ),
)
