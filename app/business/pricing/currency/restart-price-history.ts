import { notePrices } from '~/business/catalog/sales/price-history'
import type { WriteContext } from '~/business/core/context'

const BATCH_SIZE = 2000

/** What was asked in dollars says nothing of a price in euros. */
export async function restartPriceHistory(_: unknown, context: WriteContext): Promise<void> {
  const { db, bulk, now } = context
  await db.product.updateMany({ where: { priorPrice: { not: null } }, data: { priorPrice: null } })
  for (let lastId: number | undefined = 0; lastId !== undefined;) {
    const variants = await readTerms(lastId, context)
    await bulk.update(
      'Variant',
      variants.map(({ id, product, ...terms }) => ({
        id,
        priceHistory: notePrices(terms, product.status, now()).priceHistory,
      })),
    )
    lastId = variants.at(-1)?.id
  }
}

function readTerms(afterId: number, { db }: WriteContext) {
  return db.variant.findMany({
    where: { id: { gt: afterId } },
    orderBy: { id: 'asc' },
    take: BATCH_SIZE,
    select: {
      id: true,
      price: true,
      salePrice: true,
      saleStartsAt: true,
      saleEndsAt: true,
      product: { select: { status: true } },
    },
  })
}
