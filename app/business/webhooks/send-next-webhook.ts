import type { Context, WriteContext } from '~/business/core/context'
import type { Webhook, WebhookDelivery } from '~/business/core/database'
import { requireOwner } from '~/business/core/permissions'
import { addTime, MINUTE } from '~/business/core/time'
import { assign, branch, map, pipe, transaction, when } from '~/compose/with-context'
import type { Lane } from './lanes'
import { markDelivered, pauseWebhook, retryLater, type Attempt } from './record-attempt'
import { signDelivery } from './signature'

const ANSWER_WITHIN_SECONDS = 15
/** Longer than an attempt can take. If its instance dies, the delivery is due again after this. */
const LEASE = MINUTE

type Claimed = { webhook: Webhook; delivery: WebhookDelivery }

/** The write is conditional, so that of two instances that found the same delivery, only one gets it. */
async function claimNextDelivery(
  { webhookId, topic }: Lane,
  { db, now }: WriteContext,
): Promise<Claimed | null> {
  const webhook = await db.webhook.findFirst({ where: { id: webhookId, paused: false } })
  const due = await db.webhookDelivery.findFirst({
    where: { status: 'queued', webhookId, topic, nextAttemptAt: { lte: now() } },
    orderBy: [{ nextAttemptAt: 'asc' }, { id: 'asc' }],
  })
  if (!webhook || !due) return null
  const lease = { attempts: due.attempts + 1, nextAttemptAt: addTime(now(), LEASE) }
  const { count } = await db.webhookDelivery.updateMany({
    where: { id: due.id, status: 'queued', nextAttemptAt: due.nextAttemptAt },
    data: lease,
  })
  return count === 1 ? { webhook, delivery: { ...due, ...lease } } : null
}

const isClaimed = (claimed: Claimed | null): claimed is Claimed => claimed !== null

function postDelivery({ webhook, delivery }: Claimed, { internet, now, signal }: Context) {
  const headers = signDelivery(delivery, webhook.secret, now())
  const message = { headers, json: delivery.body, seconds: ANSWER_WITHIN_SECONDS }
  return internet.post(webhook.url, message, signal)
}

function judgeAnswer({ refusal }: Attempt) {
  if (!refusal) return 'accepted'
  return refusal.status === 410 ? 'gone' : 'refused'
}

const deliver = branch(assign({ refusal: postDelivery }), judgeAnswer, {
  accepted: transaction(markDelivered),
  refused: transaction(retryLater),
  gone: transaction(pipe(retryLater, pauseWebhook)),
})

/** A refusal ends the round, so a receiver in trouble is not flooded with all that waits for it. */
export const sendNextWebhook = map(
  pipe(requireOwner, transaction(claimNextDelivery), when(isClaimed, deliver)),
  (attempt: Partial<Attempt> | null) => ({ more: attempt?.refusal === null }),
)
