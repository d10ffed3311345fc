import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { WrongState } from '~/business/core/errors'
import { email } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import {
  assign,
  branch,
  collect,
  fail,
  map,
  pipe,
  tap,
  transaction,
  withSchema,
} from '~/compose/with-context'
import { forgiveCodeAttempt, limitCodeAttempts } from './attempts'
import { authenticate, currentPassword, holdUser } from './credentials'
import { endThisLogin, findWaitingUser, openSession, startSession } from './logins'
import { codeForm, spendCode } from './second-factor/spend-code'

const signInForm = z.object({ email, password: currentPassword })

const enterPassword = withSchema(signInForm)(
  pipe(collect({ user: authenticate }), transaction(pipe(tap(holdUser), startSession))),
)

async function getWaitingUser(_: unknown, context: Context) {
  const message = say('This sign-in has expired. Enter your password again.')
  return (await findWaitingUser(null, context)) ?? fail(new WrongState(message))
}

const finishSignIn = transaction(
  pipe(tap(holdUser), tap(spendCode), tap(endThisLogin), openSession),
)

export const enterCode = withSchema(codeForm)(
  map(
    pipe(
      assign({ user: getWaitingUser }),
      tap(limitCodeAttempts),
      assign({ session: finishSignIn }),
      tap(forgiveCodeAttempt),
    ),
    ({ session }) => session,
  ),
)

const readIntent = (form: unknown): unknown => Object(form).intent

/** Not a `match`: the password's form has never needed an intent. */
export const signIn = branch(
  (form: unknown) => form,
  (form) => (readIntent(form) === 'enterCode' ? 'code' : 'password'),
  { password: enterPassword, code: enterCode },
)

export const signOut = transaction(endThisLogin)
