import * as z from 'zod'
import type { WithMember } from '~/business/core/actor'
import type { Context, WriteContext } from '~/business/core/context'
import type { User } from '~/business/core/database'
import { requiredText } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import { assign, fail, InputError, named, pipe, tap } from '~/compose/with-context'
import { forgivePasswordAttempt, limitPasswordAttempts } from './attempts'
import { hashPassword, matchesHash } from './passwords'

const MAX_LENGTH = 200
const TOO_SHORT = say('Use at least 8 characters.')
const TOO_LONG = say('Use at most {max} characters.', { max: MAX_LENGTH })
const MISSING = say('Enter your password.')

export const personName = requiredText(200, say('Enter your name.'))
export const newPassword = z.string(TOO_SHORT).min(8, TOO_SHORT).max(MAX_LENGTH, TOO_LONG)
export const currentPassword = z.string(MISSING).min(1, MISSING).max(MAX_LENGTH, TOO_LONG)
export const passwordForm = z.object({ password: currentPassword })

export interface WithUser {
  user: User
}

export function hashNewPassword({ newPassword }: { newPassword: string }): Promise<string> {
  return hashPassword(newPassword)
}

function refusePassword(): InputError {
  return new InputError(say('That password is not right for this email address.'), ['password'])
}

async function findByPassword(
  { email, password }: { email: string; password: string },
  { db }: Context,
) {
  const user = await db.user.findUnique({ where: { email } })
  const matches = await matchesHash(password, user?.passwordHash ?? null)
  return user && matches ? user : fail(refusePassword())
}

/** Gives the user whose email and password these are. Every check of a password is this one. */
export const authenticate = named(
  'authenticate',
  pipe(tap(limitPasswordAttempts), findByPassword, tap(forgivePasswordAttempt)),
)

const readOwnEmail = ({ member }: WithMember): string => member.email

/** Asks a member who is signed in for their password again. */
export const checkPassword = pipe(assign({ email: readOwnEmail }), assign({ user: authenticate }))

/**
 * Locks the user's row. The password was checked before the transaction began, so this also
 * refuses if it, or the email, has been changed since.
 */
export async function holdUser({ user }: WithUser, { db }: WriteContext) {
  const { id, email, passwordHash } = user
  const [held] = await db.user.updateManyAndReturn({
    where: { id, email, passwordHash },
    data: { email },
  })
  return held ?? fail(refusePassword())
}
