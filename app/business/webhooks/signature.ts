// As Standard Webhooks lays down, so that a receiver can check it with a library of theirs.
import { createHmac, randomBytes } from 'node:crypto'
import type { WebhookDelivery } from '~/business/core/database'
import { SECOND } from '~/business/core/time'

const PREFIX = 'whsec_'

export function createSecret(): string {
  return PREFIX + randomBytes(32).toString('base64')
}

/** The time is that of the attempt: receivers refuse an old one, as a replay. */
export function signDelivery(
  { eventId, body }: WebhookDelivery,
  secret: string,
  moment: Date,
): Record<string, string> {
  const timestamp = String(Math.floor(moment.getTime() / SECOND))
  const key = Buffer.from(secret.slice(PREFIX.length), 'base64')
  const digest = createHmac('sha256', key)
    .update(`${eventId}.${timestamp}.${body}`)
    .digest('base64')
  return {
    'webhook-id': eventId,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${digest}`,
  }
}
