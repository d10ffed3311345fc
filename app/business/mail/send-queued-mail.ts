import type { Context, WriteContext } from '~/business/core/context'
import type { Mail } from '~/business/core/database'
import { requireOwner } from '~/business/core/permissions'
import { MailBlocked, MailDeferred, MailRefused } from '~/business/core/ports/mailer'
import { addTime, HOUR, MINUTE, SECOND } from '~/business/core/time'
import {
  each,
  fail,
  isExpectedError,
  map,
  named,
  pipe,
  recover,
  tap,
  tapErrors,
  timeout,
  transaction,
  when,
} from '~/compose/with-context'
import { describeLetterhead } from './describe-letterhead'
import { describeSender, STALE_AFTER, WIPED } from './mail'
import { clearMailAlert, raiseMailAlert } from './mail-alert'
import { printAttachments } from './print-attachments'

const BATCH = 10
const SEND_WITHIN = MINUTE
/** Longer than a send can take. If its instance dies, the mail is due again after this. */
const LEASE = 2 * MINUTE
/** With the waits below, about three days. */
const MAX_ATTEMPTS = 82
/** About four minutes. A shorter outage is not worth the merchant's attention. */
const QUIET_ATTEMPTS = 8

function calculateWait(attempts: number): number {
  return Math.min(2 ** attempts * SECOND, HOUR)
}

async function findDueMail(_: unknown, { db, mail, now }: Context): Promise<Mail[]> {
  if (!mail.configured) return []
  return db.mail.findMany({
    where: { status: 'queued', nextAttemptAt: { gt: addTime(now(), -STALE_AFTER), lte: now() } },
    orderBy: { nextAttemptAt: 'asc' },
    take: BATCH,
  })
}

/** One conditional write, so that of two instances that found the same mail, only one gets it. */
async function claimMail(mail: Mail, { db, now }: WriteContext) {
  const lease = { attempts: mail.attempts + 1, nextAttemptAt: addTime(now(), LEASE) }
  const { count } = await db.mail.updateMany({
    where: { id: mail.id, status: 'queued', nextAttemptAt: mail.nextAttemptAt },
    data: { ...lease, lastError: null },
  })
  return { ...mail, ...lease, claimed: count === 1 }
}

const isClaimed = ({ claimed }: { claimed: boolean }): boolean => claimed

async function handOver(mail: Mail, context: Context) {
  const { id, createdAt, to, subject, body } = mail
  const key = `${id}.${createdAt.getTime()}`
  const letter = {
    key,
    from: describeSender(context),
    to,
    subject,
    body,
    language: mail.language ?? 'en',
    letterhead: describeLetterhead(context),
    attachments: await printAttachments(mail, context),
  }
  const error = await context.mail.send(letter, context.signal)
  return error ? fail(error) : mail
}

async function markSent({ id, secret }: Mail, { db, now }: WriteContext): Promise<void> {
  await db.mail.updateMany({
    where: { id },
    data: {
      status: 'sent',
      stuck: false,
      sentAt: now(),
      nextAttemptAt: now(),
      ...(secret && WIPED),
    },
  })
}

function recordFailure([error]: Error[], mail: Mail, context: Context): Promise<void> {
  const { id, attempts } = mail
  const isFinal = error instanceof MailRefused || attempts >= MAX_ATTEMPTS
  const data = {
    status: isFinal ? 'failed' : 'queued',
    nextAttemptAt: addTime(context.now(), isFinal ? 0 : calculateWait(attempts)),
    lastError: isExpectedError(error) ? error.message : 'Something went wrong. See the log.',
    stuck: isStuck(error, mail),
  } as const
  return context.transact(async (inner) => {
    const { count } = await inner.db.mail.updateMany({ where: { id, status: 'queued' }, data })
    if (count === 1 && data.stuck) await raiseMailAlert({ ...mail, ...data }, inner)
  })
}

/** The shop's own trouble: it is turned down, or an outage has gone on for too long. */
function isStuck(error: Error | undefined, { attempts, stuck }: Mail): boolean {
  if (error instanceof MailRefused || error instanceof MailDeferred) return false
  return error instanceof MailBlocked || stuck || attempts >= QUIET_ATTEMPTS
}

const moveOn = (): null => null

/** Trouble with one address leaves the others to go out. Trouble with the server ends the round. */
const deliverMail = named(
  'deliverMail',
  recover(
    pipe(
      tapErrors(tap(timeout(handOver, SEND_WITHIN)), recordFailure),
      transaction(pipe(markSent, clearMailAlert)),
    ),
    { MailRefused: moveOn, MailDeferred: moveOn },
  ),
)

export const sendQueuedMail = map(
  pipe(requireOwner, findDueMail, each(pipe(transaction(claimMail), when(isClaimed, deliverMail)))),
  (tried) => ({ more: tried.length === BATCH }),
)
