import * as z from 'zod'
import { findVariants, presentChoice, WITH_PRODUCT } from '~/business/admin/products/find-variants'
import type { Context } from '~/business/core/context'
import { searchQuery } from '~/business/core/fields'
import { requireStaff } from '~/business/core/permissions'
import { assign, pipe, withSchema } from '~/compose/with-context'

const MAX_CANDIDATES = 6

async function getPromotion(_: unknown, context: Context) {
  const { db, shop } = context
  const { version, giftVariantId: id, giftThreshold: threshold } = shop
  const variant = id && (await db.variant.findUnique({ where: { id }, include: WITH_PRODUCT }))
  return {
    version,
    threshold,
    gift: variant ? presentChoice(variant, context) : null,
    wasDeleted: !!id && !variant,
  }
}

async function findCandidates(search: { q: string }, context: Context) {
  return (await findVariants(search, context)).variants.slice(0, MAX_CANDIDATES)
}

export const getGiftSettings = pipe(
  requireStaff,
  withSchema(z.object({ q: searchQuery }))(
    assign({ promotion: getPromotion, candidates: findCandidates }),
  ),
)
