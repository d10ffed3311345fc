import { formatMoment } from '~/business/core/calendar'
import type { Context } from '~/business/core/context'
import type { Prisma } from '~/business/core/database'
import { findDeliveryKind } from '~/business/orders/delivery'
import { toOrderNumber } from '~/business/orders/order'

export type OrderRow = Awaited<ReturnType<typeof findOrderRows>>[number]

/** Orders as lists show them. */
export async function findOrderRows(
  query: Pick<Prisma.OrderFindManyArgs, 'where' | 'orderBy' | 'take'>,
  { db, shop }: Context,
) {
  const orders = await db.order.findMany({
    orderBy: { id: 'desc' },
    ...query,
    include: { shipments: { select: { id: true } } },
  })
  return orders.map((order) => ({
    number: toOrderNumber(order),
    placedAt: formatMoment(order.createdAt, 'dateTime', shop),
    name: order.address.name,
    email: order.email,
    status: order.status,
    delivery: findDeliveryKind(order),
    isPartlyShipped: order.status === 'paid' && order.shipments.length > 0,
    testMode: order.testMode,
    alert: order.alert,
    total: order.total,
    refunded: order.refunded,
  }))
}
