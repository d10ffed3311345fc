import { collect, pipe, transaction } from '~/compose/with-context'
import type { WriteContext } from '../context'
import { requireOwner } from './permissions'

const deleteLogins = async (_: unknown, { db, now }: WriteContext) =>
  db.login.deleteMany({ where: { expiresAt: { lte: now() } } })

const deleteLinks = async (_: unknown, { db, now }: WriteContext) =>
  db.link.deleteMany({ where: { expiresAt: { lte: now() } } })

const deleteAttempts = async (_: unknown, { db, now }: WriteContext) =>
  db.rateLimit.deleteMany({ where: { expire: { lte: now() } } })

/** Only tidies up: what has expired already counts for nothing. */
export const clearExpiredLogins = pipe(
  requireOwner,
  collect({
    logins: transaction(deleteLogins),
    links: transaction(deleteLinks),
    attempts: transaction(deleteAttempts),
  }),
)
