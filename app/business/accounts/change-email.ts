// As with a first email, a click is not enough: Eve could ask for Ann's email, wait for Ann to click,
// and then read Ann's orders. So whoever opens the link also shows that the account is theirs.
import type * as z from 'zod'
import { getUserId } from '~/business/core/actor'
import type { Context, WriteContext } from '~/business/core/context'
import { WrongState } from '~/business/core/errors'
import { email } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import { getMember } from '~/business/core/permissions'
import {
  assign,
  collect,
  fail,
  guard,
  InputError,
  pipe,
  tap,
  transaction,
  when,
  withSchema,
} from '~/compose/with-context'
import { limitEmailChanges, limitLinkAttempts } from './attempts'
import {
  authenticate,
  checkPassword,
  currentPassword,
  holdUser,
  passwordForm,
  type WithUser,
} from './credentials'
import { deleteAccountMail } from './delete-user'
import { sendChangeLink, tellOfChange, tellOfRequest, type EmailChange } from './email-change-mail'
import { findLink, linkReference, refuseLink, spendLink } from './links'
import { evictUnproven } from './users'

/** Someone who is signed in to the account is not asked for its password again. */
const confirmationForm = linkReference.extend({ password: currentPassword.catch('') })

const isAnotherEmail = ({ user, newEmail }: EmailChange): boolean => newEmail !== user.email

async function dropEarlierRequest(
  { user }: { user: { id: number } },
  { db }: WriteContext,
): Promise<void> {
  await db.link.deleteMany({ where: { userId: user.id, purpose: 'changeEmail' } })
}

/** It never looks whether the new email has an account: only whoever reads its mail learns that. */
export const requestEmailChange = withSchema(passwordForm.extend({ newEmail: email }))(
  pipe(
    assign({ member: getMember }),
    checkPassword,
    guard(
      isAnotherEmail,
      () => new InputError(say('This is already your email address.'), ['newEmail']),
    ),
    tap(limitEmailChanges),
    transaction(pipe(tap(holdUser), tap(dropEarlierRequest), tap(sendChangeLink), tellOfRequest)),
  ),
)

export const cancelEmailChange = pipe(collect({ user: getMember }), transaction(dropEarlierRequest))

export async function findRequestedEmail(_: unknown, { db, actor, now }: Context) {
  const link = await db.link.findFirst({
    where: { userId: getUserId(actor), purpose: 'changeEmail', expiresAt: { gt: now() } },
  })
  return link?.email ?? null
}

async function openChange(form: z.output<typeof confirmationForm>, context: Context) {
  const link = await findLink('changeEmail', form, context)
  if (!link?.user || !link.email) return fail(refuseLink('changeEmail'))
  return { ...form, link, user: link.user, email: link.user.email, newEmail: link.email }
}

const isSignedIn = ({ user }: WithUser, { actor }: Context): boolean => getUserId(actor) === user.id
const isSignedOut = (change: WithUser, context: Context): boolean => !isSignedIn(change, context)

async function claimEmail({ newEmail }: EmailChange, context: WriteContext) {
  await evictUnproven({ email: newEmail }, context)
  if ((await context.db.user.count({ where: { email: newEmail } })) === 0) return
  const message = say(
    'This email address already has an account. Delete that one first, or choose another address.',
  )
  return fail(new WrongState(message))
}

const wasVerified = ({ user }: WithUser): boolean => user.verifiedAt !== null

/** Guest orders and mail were theirs by the old email alone, and must not pass to its next holder. */
async function takeHistoryAlong({ user, newEmail }: EmailChange, { db, now }: WriteContext) {
  await db.order.updateMany({
    where: { email: user.email, userId: null },
    data: { userId: user.id, updatedAt: now() },
  })
  await db.mail.updateMany({ where: { to: user.email, orderId: null }, data: { userId: user.id } })
  // To the merchant's programs they stay the same customer, unless the new email already is one.
  if ((await db.customer.count({ where: { email: newEmail } })) === 0)
    await db.customer.updateMany({ where: { email: user.email }, data: { email: newEmail } })
}

/** Every link that went to the old email dies. */
async function storeEmail({ user, newEmail }: EmailChange, context: WriteContext): Promise<void> {
  const { db, now } = context
  await db.user.updateMany({ where: { id: user.id }, data: { email: newEmail, verifiedAt: now() } })
  await db.link.deleteMany({ where: { userId: user.id } })
  await deleteAccountMail(user, context)
}

export const getEmailChangePage = withSchema(confirmationForm)(
  pipe(openChange, collect({ newEmail: ({ newEmail }: EmailChange) => newEmail, isSignedIn })),
)

/** Signs no one in, so it is no way round a second factor. */
export const confirmEmailChange = withSchema(confirmationForm)(
  pipe(
    tap(limitLinkAttempts),
    openChange,
    when(isSignedOut, tap(authenticate)),
    transaction(
      pipe(
        tap(spendLink),
        assign({ user: holdUser }),
        tap(claimEmail),
        when(wasVerified, tap(takeHistoryAlong)),
        tap(storeEmail),
        tap(tellOfChange),
        collect({ isSignedIn }),
      ),
    ),
  ),
)
