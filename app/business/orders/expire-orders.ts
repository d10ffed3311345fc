import { each, pipe, tap, transaction, when } from '~/compose/with-context'
import { requireOwner } from '../accounts/permissions'
import type { Context, WriteContext } from '../context'
import { addTime, DAY } from '../time'
import { cancelOrder } from './cancel-order'
import { lockOrder } from './lock-order'
import type { Order, UnpaidOrder } from './order'
import { recordEvent } from './record-event'
import { isUnpaid } from './states'

const BATCH = 200

/** A card order ends when the provider says so, since it may have been paid. This is the last resort. */
const CARD_GRACE = DAY

async function findOverdueOrders(_: unknown, { db, now }: Context): Promise<{ orderId: number }[]> {
  const orders = await db.order.findMany({
    where: {
      status: 'awaiting_payment',
      expiresAt: { lte: now() },
      OR: [
        { paymentMethod: { not: 'stripe' } },
        { expiresAt: { lte: addTime(now(), -CARD_GRACE) } },
      ],
    },
    select: { id: true },
    orderBy: { expiresAt: 'asc' },
    take: BATCH,
  })
  return orders.map(({ id }) => ({ orderId: id }))
}

const isStillOverdue = (order: Order): order is UnpaidOrder =>
  isUnpaid(order) && order.expiresAt !== null

const noteExpiry = (order: Order, context: WriteContext): Promise<void> =>
  recordEvent(order, 'Not paid in time', context)

export const expireOrders = pipe(
  requireOwner,
  findOverdueOrders,
  each(transaction(pipe(lockOrder, when(isStillOverdue, pipe(tap(noteExpiry), cancelOrder))))),
)
