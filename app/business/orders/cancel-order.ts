import type { WriteContext } from '~/business/core/context'
import { joinWordings, say, type Phrase } from '~/business/core/language/phrase'
import { sum } from '~/business/core/money/arithmetic'
import { named, pipe, tap, when } from '~/compose/with-context'
import { isDisputed } from './is-disputed'
import {
  isCardOrder,
  toOrderNumber,
  type CancelledOrder,
  type Order,
  type UnshippedOrder,
} from './order'
import { mailBuyer } from './order-mail'
import { publishOrder } from './publish-order'
import { recordEvent } from './record-event'
import { restock } from './restock'
import { changeStatus } from './states'

async function markCancelled(
  order: UnshippedOrder,
  context: WriteContext,
): Promise<CancelledOrder> {
  await recordEvent(order, 'Cancelled', context)
  return changeStatus(order, 'cancel', { expiresAt: null }, context)
}

/** Units that were refunded with "restock" unticked, as broken ones are, stay out of stock. */
async function releaseStock({ id, lines }: CancelledOrder, context: WriteContext): Promise<void> {
  const refunds = await context.db.refund.findMany({
    where: { orderId: id, restock: false, status: { not: 'failed' } },
  })
  const keptOut = refunds.flatMap((refund) => refund.lines)
  const returns = lines.map((line) => {
    const own = keptOut.filter(({ lineId }) => lineId === line.id)
    return {
      line,
      quantity: Math.max(0, line.stockTaken - sum(own.map(({ quantity }) => quantity))),
    }
  })
  await restock({ order: { id }, returns, cause: 'cancellation' }, context)
}

async function releaseCoupon({ couponId }: CancelledOrder, { db }: WriteContext): Promise<void> {
  if (couponId === null) return
  await db.coupon.updateMany({
    where: { id: couponId, uses: { gt: 0 } },
    data: { uses: { decrement: 1 } },
  })
}

export const wasAnnounced = (order: Order): boolean => !isCardOrder(order) || order.paidAt !== null

async function explainMoney(order: Order, context: WriteContext): Promise<Phrase> {
  if (!order.paidAt) return say('It had not been paid, and you owe nothing.')
  return (await isDisputed(order, context))
    ? say(
        'You have disputed the payment with your bank, so your bank will tell you about the money.',
      )
    : say('What you paid will be refunded.')
}

export async function announceCancellation(order: Order, context: WriteContext): Promise<void> {
  const money = await explainMoney(order, context)
  return mailBuyer(
    order,
    {
      kind: 'orderCancelled',
      subject: say('Your order {number} was cancelled', { number: toOrderNumber(order) }),
      body: [
        {
          text: joinWordings([
            say('Your order from {shop} was cancelled.', { shop: context.shop.name }),
            money,
          ]),
        },
      ],
    },
    context,
  )
}

export const cancelOrder = named(
  'cancelOrder',
  pipe(
    markCancelled,
    tap(releaseStock),
    tap(releaseCoupon),
    when(wasAnnounced, tap(announceCancellation)),
    tap(publishOrder('order.cancelled')),
  ),
)
