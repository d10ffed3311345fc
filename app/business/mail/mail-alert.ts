// Mail is stuck when the shop's own trouble keeps it back. The alert lasts while any mail is.
import type { Context, WriteContext } from '~/business/core/context'
import type { Mail, Prisma } from '~/business/core/database'
import { clearShopAlert, raiseShopAlert } from './shop-alerts'

export const MAIL_ALERT = { topic: 'mail', title: 'Mail is not going out', path: '/admin/mail' }
export const MAIL_CURE =
  'Check SMTP_URL, MAIL_FROM and your mail provider’s limits, then choose “Retry all” under Mail.'

/** The mail that announces the alert. It may get through, as to a mailbox on the server itself. */
const NOTICE = { kind: 'shopAlert', subject: MAIL_ALERT.title }
const UNSENT = { status: { in: ['queued', 'failed'] } } satisfies Prisma.MailWhereInput

export async function raiseMailAlert(mail: Mail, context: WriteContext): Promise<void> {
  if (mail.kind === NOTICE.kind && mail.subject === NOTICE.subject) return
  // The alert and its notice are no customer's rows, so erasing the recipient would not reach them.
  const reason = mail.lastError?.replaceAll(mail.to, 'the recipient')
  const message = `${reason}\nThe shop keeps the mail, and tries again for 3 days. ${MAIL_CURE}`
  await raiseShopAlert({ ...MAIL_ALERT, message }, context)
}

export function findStuckMail(_: unknown, { db }: Context) {
  return db.mail.findFirst({
    select: { status: true, lastError: true },
    where: { ...UNSENT, stuck: true, NOT: NOTICE },
    orderBy: { nextAttemptAt: 'desc' },
  })
}

/** A notice that has not left by now would only announce trouble that is over. */
export async function clearMailAlert(_: unknown, context: WriteContext): Promise<void> {
  const isRaised = await context.db.shopAlert.count({ where: { topic: MAIL_ALERT.topic } })
  if (!isRaised || (await findStuckMail(null, context))) return
  await clearShopAlert(MAIL_ALERT, context)
  await context.db.mail.deleteMany({ where: { ...UNSENT, ...NOTICE } })
}
