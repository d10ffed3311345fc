// Mail about an order ends with the way to it, and then any small print.
import type { WriteContext } from '~/business/core/context'
import { say } from '~/business/core/language/phrase'
import { queueMail, type NewMail } from '~/business/mail/queue-mail'
import { toOrderNumber, type Order } from './order'

type Message = Pick<NewMail, 'kind' | 'subject' | 'body' | 'invoiceId'>

/** So that no one ships, or waits for, goods that were not paid for. */
function markTest({ testMode }: Order, body: Message['body']): Message['body'] {
  return testMode ? [{ text: say('This is a test order. No real money was paid.') }, ...body] : body
}

export async function mailBuyer(
  order: Order,
  { smallPrint = [], ...message }: Message & { smallPrint?: Message['body'] },
  context: WriteContext,
): Promise<void> {
  const link = { label: say('See your order'), url: `${context.publicUrl}/orders/${order.token}` }
  await queueMail(
    {
      ...message,
      orderId: order.id,
      to: order.email,
      body: markTest(order, [...message.body, link, ...smallPrint]),
    },
    context,
  )
}

export async function mailMerchant(
  order: Order,
  message: Message,
  context: WriteContext,
): Promise<void> {
  const { shop, publicUrl } = context
  if (!shop.email) return

  const link = { label: 'Open the order', url: `${publicUrl}/admin/orders/${toOrderNumber(order)}` }
  await queueMail(
    {
      ...message,
      orderId: order.id,
      to: shop.email,
      body: markTest(order, [...message.body, link]),
    },
    context,
  )
}
