import * as z from 'zod'
import { isOwner } from '~/business/core/actor'
import type { Context, WriteContext } from '~/business/core/context'
import type { Mail } from '~/business/core/database'
import { NotFound, WrongState } from '~/business/core/errors'
import { email, id } from '~/business/core/fields'
import { pageNumber, toSlice } from '~/business/core/paging'
import { requireStaff } from '~/business/core/permissions'
import { canRetry, isWiped, RETRIABLE } from '~/business/mail/mail'
import { findStuckMail } from '~/business/mail/mail-alert'
import { queueMail } from '~/business/mail/queue-mail'
import { presentDocument } from '~/business/orders/invoices/list-documents'
import { toOrderNumber } from '~/business/orders/order'
import { assign, fail, guard, match, pipe, transaction, withSchema } from '~/compose/with-context'

const PAGE_SIZE = 50

const outboxQuery = z.object({
  status: z.enum(['queued', 'failed', 'sent']).optional().catch(undefined),
  page: pageNumber,
})
const mailChoice = z.object({ id: id().catch(0) })

async function listMail({ status, page }: z.output<typeof outboxQuery>, { db, mail }: Context) {
  const rows = await db.mail.findMany({
    select: { id: true, to: true, subject: true, status: true, lastError: true, createdAt: true },
    where: { status },
    orderBy: status ? [{ nextAttemptAt: 'desc' }, { id: 'desc' }] : { id: 'desc' },
    ...toSlice(page, PAGE_SIZE),
    // One more than a page tells whether there is a next one, without counting them all.
    take: PAGE_SIZE + 1,
  })
  const pageCount = rows.length > PAGE_SIZE ? page + 1 : page
  return { configured: mail.configured, status, page, pageCount, mails: rows.slice(0, PAGE_SIZE) }
}

async function countRetriable(_: unknown, { db, mail }: Context): Promise<number> {
  return mail.configured ? db.mail.count({ where: RETRIABLE }) : 0
}

async function findMail({ id }: { id: number }, { db }: Context) {
  const mail = await db.mail.findUnique({ where: { id } })
  return mail ?? fail(new NotFound('There is no such mail. Old mail is cleared after 30 days.'))
}

/** An account link would let staff sign in as someone else, so only the owner may read one. */
function presentMail(mail: Mail, { actor, mail: { configured } }: Context) {
  const { body, secret, orderId, ...shown } = mail
  const isHidden = secret && !isOwner(actor)
  return {
    ...shown,
    configured,
    body: isHidden ? [] : body,
    hidden: isHidden,
    wiped: isWiped(mail),
    canRetry: configured && canRetry(mail),
    orderNumber: orderId === null ? null : toOrderNumber({ id: orderId }),
  }
}

async function findAttachment({ invoiceId: id }: Pick<Mail, 'invoiceId'>, { db }: Context) {
  if (id === null) return null
  const document = await db.invoice.findUniqueOrThrow({ where: { id }, include: { order: true } })
  return presentDocument(document, document.order)
}

const refuseRetry = (): WrongState =>
  new WrongState('This mail cannot be tried again: it is sent or on its way, or its link expired.')

const dueAt = (moment: Date) =>
  ({ status: 'queued', attempts: 0, nextAttemptAt: moment, lastError: null }) as const

async function requeueMail({ id, attempts }: Mail, { db, now }: WriteContext) {
  const { count } = await db.mail.updateMany({
    where: { id, attempts, lastError: { not: null } },
    data: dueAt(now()),
  })
  return count === 1 ? { id } : fail(refuseRetry())
}

async function requeueAllMail(_: unknown, { db, now }: WriteContext): Promise<{ count: number }> {
  return db.mail.updateMany({ where: RETRIABLE, data: dueAt(now()) })
}

async function queueTestMail({ to }: { to: string }, context: WriteContext) {
  const { name } = context.shop
  const body = [{ text: `If you can read this, ${name} can send mail.` }]
  await queueMail({ kind: 'test', to, subject: `A test from ${name}`, body }, context)
  return context.db.mail.findFirstOrThrow({
    select: { id: true },
    where: { to, kind: 'test' },
    orderBy: { id: 'desc' },
  })
}

export const getOutbox = pipe(
  requireStaff,
  withSchema(outboxQuery)(listMail),
  assign({ retriable: countRetriable, stuck: findStuckMail }),
)

export const getMail = pipe(
  requireStaff,
  withSchema(mailChoice)(pipe(findMail, presentMail, assign({ attachment: findAttachment }))),
)

export const retryMail = pipe(
  requireStaff,
  withSchema(mailChoice)(transaction(pipe(findMail, guard(canRetry, refuseRetry), requeueMail))),
)

export const changeOutbox = pipe(
  requireStaff,
  match('intent', {
    sendTestMail: withSchema(z.object({ to: email }))(transaction(queueTestMail)),
    retryAllMail: transaction(requeueAllMail),
  }),
)
