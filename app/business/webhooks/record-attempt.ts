import type { Context, WriteContext } from '~/business/core/context'
import type { Webhook, WebhookDelivery } from '~/business/core/database'
import type { Unreached } from '~/business/core/ports/internet'
import { addTime, HOUR, MINUTE, SECOND } from '~/business/core/time'
import { clearAlertIfOver, raiseWebhookAlert } from './webhook-alert'

/** After each failed attempt, in turn: about three days in all. */
const WAITS = [
  ...[5, 30].map((seconds) => seconds * SECOND),
  ...[2, 10, 30].map((minutes) => minutes * MINUTE),
  ...[1, 2, 5, 10, 14, 20, 24].map((hours) => hours * HOUR),
]
/** Under three minutes. A receiver's restart is not worth the merchant's attention. */
const QUIET_ATTEMPTS = 4
const QUIET_FOR = 3 * MINUTE

export interface Attempt {
  webhook: Webhook
  delivery: WebhookDelivery
  refusal: Unreached | null
}

export async function markDelivered(attempt: Attempt, context: WriteContext): Promise<Attempt> {
  await context.db.webhookDelivery.updateMany({
    where: { id: attempt.delivery.id },
    data: { status: 'delivered', deliveredAt: context.now(), lastError: null },
  })
  if (attempt.delivery.lastError) await clearAlertIfOver(attempt.webhook, context)
  return attempt
}

/** Behind a long queue, no event gets to its fourth attempt for hours. Its retries are overdue instead. */
async function isLasting({ webhook, delivery }: Attempt, { db, now }: Context): Promise<boolean> {
  if (delivery.attempts >= QUIET_ATTEMPTS) return true
  const overdue = await db.webhookDelivery.findFirst({
    where: {
      status: 'queued',
      webhookId: webhook.id,
      topic: delivery.topic,
      nextAttemptAt: { lt: addTime(now(), -QUIET_FOR) },
      lastError: { not: null },
    },
    select: { id: true },
  })
  return overdue !== null
}

export async function retryLater(attempt: Attempt, context: WriteContext): Promise<Attempt> {
  const { webhook, delivery, refusal } = attempt
  const { id, attempts } = delivery
  const wait = WAITS[attempts - 1]
  const { count } = await context.db.webhookDelivery.updateMany({
    where: { id, attempts, status: 'queued' },
    data: {
      status: wait ? 'queued' : 'failed',
      nextAttemptAt: addTime(context.now(), wait ?? 0),
      lastError: refusal?.problem,
    },
  })
  if (count === 1 && (await isLasting(attempt, context))) {
    const advice = 'The shop tries each event for 3 days. After that, you can send it again.'
    await raiseWebhookAlert(webhook, `${refusal?.problem} ${advice}`, context)
  }
  return attempt
}

/** Answering 410 Gone is how a receiver asks for no more. */
export async function pauseWebhook(attempt: Attempt, context: WriteContext): Promise<Attempt> {
  const { webhook } = attempt
  const { count } = await context.db.webhook.updateMany({
    where: { id: webhook.id, url: webhook.url },
    data: { paused: true },
  })
  const reason = 'It answered 410 Gone, so the webhook is paused. Its events are kept for 30 days.'
  if (count === 1) await raiseWebhookAlert(webhook, reason, context)
  return attempt
}
