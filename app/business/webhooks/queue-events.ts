import type { WriteContext } from '~/business/core/context'
import { createToken } from '~/business/core/tokens'
import type { EventType, TEST_EVENT, WebhookEvent } from './events'
import { listWebhooks } from './list-webhooks'

export async function queueDeliveries(
  webhooks: { id: number }[],
  type: EventType | typeof TEST_EVENT,
  events: WebhookEvent[],
  { db, now }: WriteContext,
): Promise<void> {
  const createdAt = now()
  const [topic = type] = type.split('.')
  const deliveries = events.flatMap(({ data, orderId }) => {
    const eventId = `evt_${createToken()}`
    const body = JSON.stringify({ type, timestamp: createdAt, data })
    const delivery = { eventId, type, topic, orderId, body, createdAt, nextAttemptAt: createdAt }
    return webhooks.map(({ id }) => ({ ...delivery, webhookId: id }))
  })
  if (deliveries.length > 0) await db.webhookDelivery.createMany({ data: deliveries })
}

/**
 * Events are stored with their cause and sent later, so neither exists without the other.
 * `describe` is called only if a webhook wants them.
 */
export async function queueEvents(
  type: EventType,
  describe: () => WebhookEvent[] | Promise<WebhookEvent[]>,
  context: WriteContext,
): Promise<void> {
  const webhooks = await listWebhooks(context)
  const listening = webhooks.filter(({ events }) => events.length === 0 || events.includes(type))
  if (listening.length > 0) await queueDeliveries(listening, type, await describe(), context)
}
