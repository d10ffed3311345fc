// An email is counted whether or not it has an account, so a refusal tells nothing about it.
// These steps go before a transaction, never inside one: its rollback would take the count back.
import type { Context } from '~/business/core/context'
import { countAttempt, type Counter } from '~/business/core/count-attempt'
import type { AccountAttempt } from '~/business/core/ports/rate-limits'
import { isKnownBrowser } from './known-browsers'
import { isTotpCode } from './second-factor/totp'

interface WithEmail {
  email: string
}

function listCounters(
  attempt: AccountAttempt,
  { email }: WithEmail,
  { visitor }: Context,
): Counter[] {
  return [
    [`${attempt}ByNetwork`, visitor.network],
    [`${attempt}ByEmail`, email],
  ]
}

/** An account's known browsers have a counter of their own, which no stranger can fill. */
async function listPasswordCounters(form: WithEmail, context: Context): Promise<Counter[]> {
  return (await isKnownBrowser(form.email, context))
    ? [['passwordByBrowser', form.email]]
    : listCounters('password', form, context)
}

export const limitPasswordAttempts = async (form: WithEmail, context: Context) =>
  countAttempt(await listPasswordCounters(form, context), context)

export const limitSignUps = (form: WithEmail, context: Context) =>
  countAttempt(listCounters('signUp', form, context), context)

export const limitResets = (form: WithEmail, context: Context) =>
  countAttempt(listCounters('reset', form, context), context)

export const limitVerifications = (form: WithEmail, context: Context) =>
  countAttempt(listCounters('verification', form, context), context)

/** Counted against both emails, since both are sent mail. */
export const limitEmailChanges = (change: WithEmail & { newEmail: string }, context: Context) =>
  countAttempt(
    [...listCounters('verification', change, context), ['verificationByEmail', change.newEmail]],
    context,
  )

export const limitLinkAttempts = (_: unknown, context: Context) =>
  countAttempt([['linkByNetwork', context.visitor.network]], context)

/** Counting first and forgiving after keeps guesses that arrive together within the limit. */
export async function forgivePasswordAttempt(user: WithEmail, context: Context): Promise<void> {
  for (const counter of await listPasswordCounters(user, context))
    await context.limits.allow(...counter, -1)
}

/** Whoever needs a new password has often just used up their guesses at the old one. */
export async function forgetWrongPasswords(
  { user }: { user: WithEmail },
  { limits }: Context,
): Promise<void> {
  await limits.forget('passwordByEmail', user.email)
  await limits.forget('passwordByBrowser', user.email)
}

interface CodeAttempt {
  user: { id: number }
  code: string
}

const listAccountCounters = ({ user }: Pick<CodeAttempt, 'user'>): Counter[] => [
  ['codeByAccount', String(user.id)],
  ['codeByAccountDaily', String(user.id)],
]

/** A recovery code is too long to guess, so it still works when a stranger has used up the rest. */
function listCodeCounters(attempt: CodeAttempt, { visitor }: Context): Counter[] {
  const byAccount = isTotpCode(attempt.code) ? listAccountCounters(attempt) : []
  return [['codeByNetwork', visitor.network], ...byAccount]
}

export const limitCodeAttempts = (attempt: CodeAttempt, context: Context) =>
  countAttempt(listCodeCounters(attempt, context), context)

export const limitSetUpAttempts = (_: unknown, context: Context) =>
  countAttempt([['codeByNetwork', context.visitor.network]], context)

export async function forgiveCodeAttempt(attempt: CodeAttempt, context: Context): Promise<void> {
  for (const counter of listCodeCounters(attempt, context))
    await context.limits.allow(...counter, -1)
}

/** Only for a new key. A new password must not buy more guesses at the same one. */
export async function forgetWrongCodes(
  holder: Pick<CodeAttempt, 'user'>,
  { limits }: Context,
): Promise<void> {
  for (const counter of listAccountCounters(holder)) await limits.forget(...counter)
}
