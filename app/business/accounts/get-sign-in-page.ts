import type { Context } from '~/business/core/context'
import { canSendMail } from '~/business/mail/get-mail-status'
import { collect } from '~/compose/with-context'
import { findWaitingUser } from './logins'

/** Said to everyone alike, since an answer for one email would tell who has an account. */
async function hasImportedAccounts(_: unknown, { db }: Context): Promise<boolean> {
  const where = { role: 'customer', passwordHash: null } as const
  return (await db.user.findFirst({ where, select: { id: true } })) !== null
}

async function awaitsCode(_: unknown, context: Context): Promise<boolean> {
  return (await findWaitingUser(null, context)) !== null
}

export const getSignInPage = collect({ canSendMail, hasImportedAccounts, awaitsCode })
