// What an order's mails say of its delivery.
import { sayMoment } from '~/business/core/calendar'
import type { Context } from '~/business/core/context'
import { joinWordings, say } from '~/business/core/language/phrase'
import type { Block } from '~/business/mail/translate-mail'
import { estimateOrderArrival } from './delivery'
import type { Order } from './order'

export function describeArrival(order: Order, context: Context): Block[] {
  const arrival = estimateOrderArrival(order, context)
  if (!arrival) return []
  const ends = [...new Set([arrival.from, arrival.to])]
  const days = joinWordings(
    ends.map((day) => sayMoment(new Date(day), 'date', { timeZone: 'UTC' })),
    ' – ',
  )
  const [ready, delivered] =
    order.status === 'awaiting_payment'
      ? [
          say('Expected to be ready, if you pay today: {days}', { days }),
          say('Estimated delivery, if you pay today: {days}', { days }),
        ]
      : [say('Expected to be ready: {days}', { days }), say('Estimated delivery: {days}', { days })]
  return [{ text: order.pickupPlace ? ready : delivered }]
}

export function describePickup({ pickupPlace, pickupInstructions }: Order): Block[] {
  if (!pickupPlace) return []
  return [joinWordings([say('Pick up at:'), pickupPlace], '\n'), pickupInstructions].flatMap(
    (text) => (text ? { text } : []),
  )
}
