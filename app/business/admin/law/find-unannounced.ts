import type { Context, Source } from '~/business/core/context'

const MAX_NAMED = 10

type Unannounced = { count: number; products: { id: number; name: string }[] }

async function readUnannounced({ db }: Source): Promise<Unannounced> {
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

/** Products that the merchant has marked down, and whose cards show no reduction. */
export async function findUnannounced(
  _: unknown,
  { shop, remember }: Context,
): Promise<Unannounced> {
  const isAsked = shop.lawFeatures.includes('priorPrices')
  return isAsked ? remember(readUnannounced) : { count: 0, products: [] }
}
