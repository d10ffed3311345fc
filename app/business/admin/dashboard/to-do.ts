// What waits for the merchant. Each list reads a few rows from the front of an index.
import { findOrderRows } from '~/business/admin/orders/order-rows'
import type { Range } from '~/business/admin/reports/choose-range'
import { nameItem, nameVariant } from '~/business/catalog/product'
import type { Context } from '~/business/core/context'
import type { Prisma } from '~/business/core/database'
import { toOrderNumber } from '~/business/orders/order'

const SHOWN = 5
const MAX_COUNT = 99

async function findWaiting(
  where: Prisma.OrderWhereInput,
  orderBy: Prisma.OrderOrderByWithRelationInput,
  { db }: Context,
): Promise<{ id: number }[]> {
  return db.order.findMany({ where, orderBy, select: { id: true }, take: MAX_COUNT + 1 })
}

/** The longest wait comes first. */
export async function addQueues({ range }: { range: Range }, context: Context) {
  const { counted } = range
  const [alerts, toShip, unpaid] = await Promise.all([
    findWaiting({ alert: { gte: '' } }, { alert: 'asc' }, context),
    findWaiting({ status: 'paid', ...counted }, { id: 'asc' }, context),
    findWaiting({ status: 'awaiting_payment', ...counted }, { id: 'asc' }, context),
  ])
  const shown = [alerts, toShip, unpaid].flatMap((waiting) => waiting.slice(0, SHOWN))
  const rows = await findOrderRows({ where: { id: { in: shown.map(({ id }) => id) } } }, context)
  const toQueue = (waiting: { id: number }[]) => ({
    orders: waiting
      .slice(0, SHOWN)
      .flatMap((order) => rows.filter(({ number }) => number === toOrderNumber(order))),
    count: Math.min(waiting.length, MAX_COUNT),
    isCountCapped: waiting.length > MAX_COUNT,
  })
  return { range, alerts: toQueue(alerts), toShip: toQueue(toShip), unpaid: toQueue(unpaid) }
}

const LOW_STOCK_SHOWN = 10

export async function getLowStock(_: unknown, { db, shop }: Context) {
  const variants = await db.variant.findMany({
    where: { stock: { lte: shop.lowStockLevel }, product: { status: 'active' } },
    orderBy: { stock: 'asc' },
    include: { product: { select: { name: true } } },
    take: LOW_STOCK_SHOWN + 1,
  })
  return {
    level: shop.lowStockLevel,
    hasMore: variants.length > LOW_STOCK_SHOWN,
    variants: variants.slice(0, LOW_STOCK_SHOWN).map((variant) => ({
      id: variant.id,
      productId: variant.productId,
      name: nameItem({ name: variant.product.name, variantName: nameVariant(variant) }),
      stock: variant.stock ?? 0,
    })),
  }
}
