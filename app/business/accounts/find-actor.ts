import type { Actor } from '~/business/core/actor'
import type { Context, Visitor } from '~/business/core/context'
import { hashToken } from '~/business/core/tokens'
import { findKeyHolder } from './keys/find-key-holder'

/** Looked up on every request, so that a revoked login or key, or a removed role, counts at once. */
export async function findActor(
  { loginToken, apiKey }: Pick<Visitor, 'loginToken' | 'apiKey'>,
  { db, now }: Pick<Context, 'db' | 'now'>,
): Promise<Actor> {
  if (apiKey) return findKeyHolder(apiKey, { db })
  if (!loginToken) return { role: 'guest' }
  const login = await db.login.findUnique({
    where: { tokenHash: hashToken(loginToken) },
    include: { user: true },
  })
  if (!login || login.awaitsCode || login.expiresAt <= now()) return { role: 'guest' }
  const { id, role, email, name, verifiedAt, wantsGift, totpKey } = login.user
  const hasSecondFactor = totpKey !== null
  return { id, role, email, name, verified: verifiedAt !== null, wantsGift, hasSecondFactor }
}
