import type { Actor } from '~/business/core/actor'
import type { Context } from '~/business/core/context'
import { hashToken } from '~/business/core/tokens'

export async function findKeyHolder(token: string, { db }: Pick<Context, 'db'>): Promise<Actor> {
  const key = await db.apiKey.findUnique({ where: { tokenHash: hashToken(token) } })
  if (!key) return { role: 'guest' }
  const { id: keyId, name, canWrite, lastUsedAt } = key
  return { role: 'key', keyId, name, canWrite, lastUsedAt }
}
