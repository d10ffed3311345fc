import type { KeyHolder } from '~/business/core/actor'
import type { Context, WriteContext } from '~/business/core/context'
import { NotSignedIn, TooManyAttempts } from '~/business/core/errors'
import { addTime, MINUTE } from '~/business/core/time'
import { catchFailure, fail, pipe, tap, transaction, when } from '~/compose/with-context'

const USE_NOTED_EVERY = 5 * MINUTE

function getKeyHolder(_: unknown, { actor }: Context) {
  if (actor.role === 'key') return actor
  return fail(new NotSignedIn('Send a key that has not been revoked: `Authorization: Bearer KEY`.'))
}

async function limitRequests({ keyId }: KeyHolder, { limits }: Context) {
  if (await limits.allow('requestByKey', String(keyId))) return null
  const wait = await limits.findWait('requestByKey', String(keyId))
  return fail(new TooManyAttempts('This key has sent too many requests.', wait))
}

function isUseUnnoted({ lastUsedAt }: KeyHolder, { now }: Context): boolean {
  return !lastUsedAt || addTime(lastUsedAt, USE_NOTED_EVERY) <= now()
}

async function noteUse({ keyId }: KeyHolder, { db, now }: WriteContext): Promise<void> {
  await db.apiKey.updateMany({ where: { id: keyId }, data: { lastUsedAt: now() } })
}

/** The first step of every request to the admin API. A database that cannot be written still answers reads. */
export const admitKey = pipe(
  getKeyHolder,
  tap(limitRequests),
  when(isUseUnnoted, tap(catchFailure(transaction(noteUse), () => null))),
)
