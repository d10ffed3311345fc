import type { Context } from '~/business/core/context'
import type { Prisma } from '~/business/core/database'
import type { UnpackData } from '~/compose/with-context'
import { presentMeasure } from './measures'
import { whereCanSupply } from './product'
import { chooseStruckPrice } from './sales/announce-price'

export const CARD_FIELDS = {
  id: true,
  slug: true,
  name: true,
  images: true,
  price: true,
  maxPrice: true,
  compareAtPrice: true,
  priorPrice: true,
  netQuantity: true,
  baseQuantity: true,
} satisfies Prisma.ProductSelect

export type CardRow = Prisma.ProductGetPayload<{ select: typeof CARD_FIELDS }>
export type ProductCard = UnpackData<typeof toProductCards>[number]

/** Adds what changes from one request to the next: the stock, and the visitor's cart. */
export async function toProductCards(
  { rows }: { rows: CardRow[] },
  { db, visitor, shop }: Context,
) {
  const onSale = await db.variant.groupBy({
    by: 'productId',
    where: { productId: { in: rows.map((row) => row.id) }, ...whereCanSupply(1) },
  })
  return rows.map((row) => ({
    id: row.id,
    slug: row.slug,
    name: row.name,
    price: row.price,
    maxPrice: row.maxPrice,
    compareAtPrice: chooseStruckPrice(row, shop),
    measure: presentMeasure(row, row.price, shop),
    image: row.images[0] ?? null,
    soldOut: !onSale.some(({ productId }) => productId === row.id),
    inCart: visitor.cart?.lines.some(({ productId }) => productId === row.id) ?? false,
  }))
}
