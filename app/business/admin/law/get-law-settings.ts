import type { Context } from '~/business/core/context'
import { requireStaff } from '~/business/core/permissions'
import { isEuropean, LAW_FEATURES } from '~/business/core/settings/european-law'
import { collect, pipe } from '~/compose/with-context'
import { listLawGaps } from './list-law-gaps'

const MAX_NAMED = 10

function presentChoices(_: unknown, { shop }: Context) {
  const { features = {}, pageIds = {}, guaranteePicture = null } = shop.lawChoices
  return {
    version: shop.version,
    isEuropean: isEuropean(shop.locale),
    features: LAW_FEATURES.map((name) => ({ name, choice: features[name] ?? null })),
    pageIds,
    guaranteePicture,
  }
}

function listPages(_: unknown, { db }: Context) {
  return db.page.findMany({ select: { id: true, title: true }, orderBy: { id: 'asc' } })
}

/** Products that the merchant has marked down, and whose cards show no reduction. */
async function findUnannounced(_: unknown, { db, shop }: Context) {
  if (!shop.lawFeatures.includes('priorPrices')) return { count: 0, products: [] }
  const where = {
    status: 'active' as const,
    compareAtPrice: { not: null },
    OR: [{ priorPrice: null }, { priorPrice: { lte: db.product.fields.price } }],
  }
  return {
    count: await db.product.count({ where }),
    products: await db.product.findMany({
      where,
      select: { id: true, name: true },
      orderBy: { id: 'desc' },
      take: MAX_NAMED,
    }),
  }
}

export const getLawSettings = pipe(
  requireStaff,
  collect({
    settings: presentChoices,
    pages: listPages,
    gaps: listLawGaps,
    unannounced: findUnannounced,
  }),
)
