// A click on the link is not enough: Eve could sign up with Ann's email, wait for Ann to click, and
// then read Ann's orders. So whoever opens the link also shows that the account is theirs, or else
// claims the email for a new account.
import { getUserId } from '~/business/core/actor'
import type { Context, WriteContext } from '~/business/core/context'
import { WrongState } from '~/business/core/errors'
import { say } from '~/business/core/language/phrase'
import {
  assign,
  collect,
  fail,
  guard,
  match,
  pipe,
  tap,
  transaction,
  withSchema,
} from '~/compose/with-context'
import { limitLinkAttempts } from './attempts'
import {
  authenticate,
  currentPassword,
  hashNewPassword,
  holdUser,
  newPassword,
  personName,
  type WithUser,
} from './credentials'
import { findLink, linkReference, refuseLink, spendLink, type LinkReference } from './links'
import { startSession } from './logins'
import { handOverEmail, isUnproven } from './users'

interface Verification {
  link: WithUser
}

async function getVerificationLink(reference: LinkReference, context: Context) {
  const link = await findLink('verify', reference, context)
  return link?.user ? { ...link, user: link.user } : fail(refuseLink('verify'))
}

const readEmail = ({ link }: Verification): string => link.user.email

const isSignedInToIt = ({ link }: Verification, { actor }: Context): boolean =>
  getUserId(actor) === link.user.id

const canBeClaimed = ({ link }: Verification): boolean => isUnproven(link.user)

async function markVerified({ link }: Verification, { db, now }: WriteContext): Promise<void> {
  await db.user.updateMany({ where: { id: link.user.id }, data: { verifiedAt: now() } })
}

function replaceAccount(
  { email, name, passwordHash }: Record<'email' | 'name' | 'passwordHash', string>,
  context: WriteContext,
) {
  return handOverEmail({ email, name, passwordHash, verifiedAt: context.now() }, context)
}

const openLink = pipe(
  tap(limitLinkAttempts),
  assign({ link: getVerificationLink }),
  assign({ email: readEmail }),
)

const confirm = withSchema(linkReference)(
  pipe(
    openLink,
    guard(isSignedInToIt, () => new WrongState(say('Enter your password to confirm your email.'))),
    transaction(pipe(tap(spendLink), markVerified)),
  ),
)

const confirmWithPassword = withSchema(linkReference.extend({ password: currentPassword }))(
  pipe(
    openLink,
    assign({ user: authenticate }),
    transaction(pipe(tap(spendLink), tap(holdUser), tap(markVerified), startSession)),
  ),
)

const claim = withSchema(linkReference.extend({ name: personName, newPassword }))(
  pipe(
    openLink,
    guard(canBeClaimed, () => new WrongState(say('This account cannot be replaced.'))),
    assign({ passwordHash: hashNewPassword }),
    transaction(pipe(tap(spendLink), collect({ user: replaceAccount }), startSession)),
  ),
)

export const verifyEmail = match('intent', { confirm, confirmWithPassword, claim })

export const getVerificationPage = withSchema(linkReference)(
  pipe(
    collect({ link: getVerificationLink }),
    collect({ email: readEmail, isSignedIn: isSignedInToIt, canClaim: canBeClaimed }),
  ),
)
