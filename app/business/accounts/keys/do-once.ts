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
const PATIENCE = 5 * SECOND
const LOOK_EVERY = SECOND / 20
const FORGOTTEN = ''

type Claim = Omit<IdempotentRequest, 'reply'>

export interface Task<Reply> {
  idempotencyKey: string
  /** What was asked, in a form that a repeat shares. */
  request: string
  /** What it gives must survive JSON. */
  work: (context: Context) => Promise<Reply>
  /** A fault after the commit says nothing of what was done, so it counts as a reply that was lost. */
  isFault?: (reply: Reply) => boolean
  /** Stands in for a reply that was never stored. Only for work that its first transaction settles. */
  recall?: () => Promise<Reply>
}

/** Gives what the work gives, or what it gave the first time. */
export async function doOnce<Reply>(task: Task<Reply>, context: Context): Promise<Reply> {
  const { idempotencyKey, request, work, isFault } = task
  // The shop does not store the API key, so nothing in the database opens a stored reply.
  const secret = `${context.visitor.apiKey} ${idempotencyKey}`
  const claim: Claim = {
    id: hashToken(secret),
    fingerprint: hashToken(`${secret} ${request}`),
    runId: createToken(),
    createdAt: context.now(),
  }
  if (await findClaim(claim, context)) return repeatReply({ ...task, claim, secret }, context)

  // A claim that a transaction has met may not be committed yet, and so not be found from outside.
  const met: { holder?: Claim } = {}
  const reply = await work(claimWithEveryWrite(claim, met, context))
  const holder = (await findClaim(claim, context)) ?? met.holder
  if (!holder) return reply
  if (holder.runId !== claim.runId) return repeatReply({ ...task, claim, secret }, context)
  const data = { reply: isFault?.(reply) ? FORGOTTEN : seal(JSON.stringify(reply), secret) }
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
async function repeatReply<Reply>(
  { claim, secret, recall }: Task<Reply> & { claim: Claim; secret: string },
  context: Context,
): Promise<Reply> {
  for (let waited = 0; waited <= PATIENCE; waited += LOOK_EVERY) {
    const first = await findClaim(claim, context)
    if (first && first.fingerprint !== claim.fingerprint)
      throw new InputError('This key was used for a different request.', ['Idempotency-Key'])
    if (first?.reply) return JSON.parse(unseal(first.reply, secret)) as Reply
    if (first && recall && isOverdue(first, PATIENCE, context)) return recall()
    if (first && isOverdue(first, GIVEN_UP_AFTER, context)) throw refuseForGood()
    await sleep(LOOK_EVERY)
  }
  throw refuseForNow()
}

function isOverdue(
  { reply, createdAt }: IdempotentRequest,
  wait: number,
  { now }: Context,
): boolean {
  return reply === FORGOTTEN || addTime(createdAt, wait) <= now()
}

function refuseForGood(): ReplyLost {
  return new ReplyLost(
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
  await db.idempotentRequest.updateMany({
    where: { reply: { not: null } },
    data: { reply: FORGOTTEN },
  })
}

function deleteOldRequests(_: unknown, { db, now }: WriteContext) {
  return db.idempotentRequest.deleteMany({
    where: { createdAt: { lt: addTime(now(), -KEPT_FOR) } },
  })
}

export const clearOldRequests = pipe(requireOwner, transaction(deleteOldRequests))
