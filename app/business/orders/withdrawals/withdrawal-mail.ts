import { sayMoment } from '~/business/core/calendar'
import type { WriteContext } from '~/business/core/context'
import type { Withdrawal } from '~/business/core/database'
import { joinWordings, say } from '~/business/core/language/phrase'
import { breakLinks } from '~/business/core/text/break-links'
import { queueMail } from '~/business/mail/queue-mail'
import { toOrderNumber } from '../order'

/** Anyone can name a stranger's email, so what was typed comes last, with no link in it. */
export function mailReceipt(withdrawal: Withdrawal, context: WriteContext): Promise<void> {
  const { name, contract, email, items, receivedAt } = withdrawal
  const { shop } = context
  const statement = [
    say('I withdraw from this contract.'),
    say('Name: {name}', { name: breakLinks(name) }),
    say('Order: {order}', { order: breakLinks(contract) }),
    items ? say('Items: {items}', { items: breakLinks(items) }) : say('Items: the whole order'),
    say('Email: {email}', { email }),
  ]
  const time = sayMoment(receivedAt, 'deadline', shop)
  return queueMail(
    {
      kind: 'withdrawalReceipt',
      to: email,
      subject: say('{shop} has received your withdrawal', { shop: shop.name }),
      body: [
        { text: say('We received your withdrawal on {time}.', { time }) },
        { text: say('If you did not send it, please tell us. This is what it said:') },
        { text: joinWordings(statement, '\n') },
      ],
    },
    context,
  )
}

/** It names no one, so erasing a buyer leaves nothing of them in the outbox. */
export async function tellMerchant({ id, orderId }: Withdrawal, context: WriteContext) {
  const { shop, publicUrl } = context
  if (!shop.email) return
  const [subject, advice] =
    orderId === null
      ? ['A withdrawal matches no order', 'Find the order that is meant, and attach the request.']
      : [`Withdrawal from order ${toOrderNumber({ id: orderId })}`, 'Check it, and refund it.']
  const body = [
    { text: `A buyer has withdrawn from a contract, and has been sent a receipt. ${advice}` },
    { label: 'Open the request', url: `${publicUrl}/admin/withdrawals/${id}` },
  ]
  await queueMail({ kind: 'withdrawalNotice', to: shop.email, subject, body }, context)
}
