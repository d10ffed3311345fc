import type * as z from 'zod'
import type { WriteContext } from '~/business/core/context'
import { email } from '~/business/core/fields'
import { orderReference } from '~/business/orders/lock-order'
import { toOrderSearchText, type Order } from '~/business/orders/order'
import { publishUpdate } from '~/business/orders/publish-order'
import { recordEvent } from '~/business/orders/record-event'
import { guard, InputError, named, pipe, tap } from '~/compose/with-context'
import { report, type Report } from './report-change'
import { saveNote } from './staff-notes'

export const emailCorrection = orderReference.extend({ email })

type Request = z.output<typeof emailCorrection> & { order: Order }

const isNewEmail = ({ order, email }: Request): boolean => email !== order.email

const refuseSameEmail = (): InputError =>
  new InputError('This is the email that the order already has.', ['email'])

/** An order that was placed while signed in stays with that account. A guest's follows its email. */
async function saveEmail({ order, email }: Request, context: WriteContext): Promise<void> {
  const data = { email, searchText: toOrderSearchText(email, order.address) }
  await context.db.order.updateMany({ where: { id: order.id }, data })
  await recordEvent(order, 'Email corrected', context)
  await saveNote({ order, text: `The email was ${order.email}` }, context)
}

/** The old email may be a stranger's, so nothing more goes to it. */
async function redirectUnsentMail({ order, email }: Request, { db }: WriteContext): Promise<void> {
  await db.mail.updateMany({
    where: {
      status: { in: ['queued', 'failed'] },
      orderId: order.id,
      to: order.email,
      kind: { notIn: ['newOrder', 'orderAlert'] },
    },
    data: { to: email },
  })
}

const reportEmail = ({ order, email }: Request): Report =>
  report(order, `Changed the email to ${email}.`, 'Mail that had gone out was not sent again.')

export const changeEmail = named(
  'changeEmail',
  pipe(
    guard(isNewEmail, refuseSameEmail),
    tap(saveEmail),
    tap(redirectUnsentMail),
    tap(publishUpdate),
    reportEmail,
  ),
)
