import type { WriteContext } from '~/business/core/context'
import { translateMail, type MailText } from './translate-mail'

export interface NewMail extends MailText {
  kind: string
  to: string
  orderId?: number
  /** The account that it is about, so that it goes when that does. */
  userId?: number
  /** An invoice or a correction, to attach as a PDF. */
  invoiceId?: number
  /** The body holds a link that opens an account. */
  secret?: boolean
}

/** Mail is stored with its cause and sent later, so neither exists without the other. */
export async function queueMail(mail: NewMail, { db, now, shop }: WriteContext): Promise<void> {
  // An order whose buyer was erased can still be refunded, but has no one to tell.
  if (!mail.to) return
  await db.mail.create({
    data: { ...mail, ...translateMail(mail, shop.locale), createdAt: now(), nextAttemptAt: now() },
    select: { id: true },
  })
}
