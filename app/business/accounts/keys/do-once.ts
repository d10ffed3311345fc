// A request with an `Idempotency-Key` is done once, however often and wherever it arrives.
// Its claim on that key is written by the same transaction as its work. So a request that wrote
// nothing, refused or cut short by a crash, can be sent again, and one that wrote cannot be repeated.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Context, WriteContext } from '~/business/core/context'
import type { IdempotentRequest } from '~/business/core/database'
import { ReplyLost, StillRunning } from '~/business/core/errors'
import { requireOwner } from '~/business/core/permissions'
import { addTime, DAY, MINUTE, SECOND } from '~/business/core/time'
import { createToken, hashToken } from '~/business/core/tokens'
import { InputError, pipe, transaction } from '~/compose/with-context'
import { seal, unseal } from './seal'

const KEPT_FOR = DAY
/** Longer than any request takes, with all its calls to the card provider. */
const GIVEN_UP_AFTER = 2 * MINUTE
const LOOK_EVERY = SECOND / 20
const MAX_LOOKS = 100

type Claim = Omit<IdempotentRequest, 'reply'>

/** Gives what `work` gives, or what it gave the first time. That must survive JSON. */
export async function doOnce<Reply>(
  { idempotencyKey, request }: { idempotencyKey: string; request: string },
  context: Context,
  work: (context: Context) => Promise<Reply>,
): Promise<Reply> {
  // The shop does not store the API key, so nothing in the database opens a stored reply.
  const secret = `${context.visitor.apiKey} ${idempotencyKey}`
  const claim: Claim = {
    id: hashToken(secret),
    fingerprint: hashToken(`${secret} ${request}`),
    runId: createToken(),
    createdAt: context.now(),
  }
  if (await findClaim(claim, context)) return repeatReply(claim, secret, context)

  // A claim that a transaction has met may not be committed yet, and so not be found from outside.
  const met: { holder?: Claim } = {}
  const reply = await work(claimWithEveryWrite(claim, met, context))
  const holder = (await findClaim(claim, context)) ?? met.holder
  if (!holder) return reply
  if (holder.runId !== claim.runId) return repeatReply(claim, secret, context)
  const data = { reply: seal(JSON.stringify(reply), secret) }
  await context.transact(({ db }) =>
    db.idempotentRequest.updateMany({ where: { id: claim.id }, data }),
  )
  return reply
}

function findClaim({ id }: Claim, { db }: Context): Promise<IdempotentRequest | null> {
  return db.idempotentRequest.findUnique({ where: { id } })
}

/** Of two requests that arrive together, the second waits here for the first, and then rolls back. */
function claimWithEveryWrite(claim: Claim, met: { holder?: Claim }, context: Context): Context {
  const { id } = claim
  return {
    ...context,
    transact: (work) =>
      context.transact(async (inner) => {
        const holder = await inner.db.idempotentRequest.upsert({
          where: { id },
          create: claim,
          update: { id },
        })
        if (holder.runId === claim.runId) return work(inner)
        met.holder = holder
        throw refuseForNow()
      }),
  }
}

/** The first request is usually about to finish, so a repeat waits a little for its reply. */
async function repeatReply<Reply>(claim: Claim, secret: string, context: Context): Promise<Reply> {
  for (let looks = 0; looks < MAX_LOOKS; looks++) {
    const first = await findClaim(claim, context)
    const sealed = first && getSealedReply(first, claim, context)
    if (sealed) return JSON.parse(unseal(sealed, secret)) as Reply
    await sleep(LOOK_EVERY)
  }
  throw refuseForNow()
}

/** Null while the first request may still be running. */
function getSealedReply(first: IdempotentRequest, repeat: Claim, { now }: Context): string | null {
  if (first.fingerprint !== repeat.fingerprint)
    throw new InputError('This key was used for a different request.', ['Idempotency-Key'])
  const isRunning = first.reply === null && now() < addTime(first.createdAt, GIVEN_UP_AFTER)
  if (first.reply || isRunning) return first.reply
  throw new ReplyLost(
    'The first request with this Idempotency-Key made a change, but its reply is lost. It will not be repeated: read the record to see the result.',
  )
}

function refuseForNow(): StillRunning {
  return new StillRunning(
    'The first request with this Idempotency-Key has not finished. Send it again shortly.',
  )
}

/** For erasing a person. No one can tell which replies name them, so all go. The claims stay. */
export async function forgetReplies(_: unknown, { db }: WriteContext): Promise<void> {
  await db.idempotentRequest.updateMany({ where: { reply: { not: null } }, data: { reply: '' } })
}

function deleteOldRequests(_: unknown, { db, now }: WriteContext) {
  return db.idempotentRequest.deleteMany({
    where: { createdAt: { lt: addTime(now(), -KEPT_FOR) } },
  })
}

export const clearOldRequests = pipe(requireOwner, transaction(deleteOldRequests))
