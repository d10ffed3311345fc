import * as z from 'zod'
import { addWebhook, changeWebhook, getWebhook, getWebhooks } from '~/business/admin/webhooks'
import { EVENT_TYPES } from '~/business/webhooks/events'
import { flag, integer, text, time } from '../reply-fields'
import { route } from '../route'

const status = z.enum(['queued', 'failed', 'delivered'])
const eventTypes = z.array(z.enum(EVENT_TYPES)).describe('All that a webhook can ask for')

const Webhook = z.object({
  id: integer,
  url: text,
  events: z.array(text).describe('Empty for all of them'),
  paused: flag,
  createdBy: text,
  createdAt: time,
})

const WatchedWebhook = Webhook.extend({
  failing: integer.describe('Deliveries that were tried and have not arrived'),
})

const Delivery = z.object({
  id: integer,
  eventId: text.describe('Its `webhook-id` header'),
  type: text,
  subject: text.describe('For people: its order, product or variant'),
  status,
  attempts: integer,
  nextAttemptAt: time,
  lastError: text.nullable(),
  createdAt: time,
  deliveredAt: time.nullable(),
})

export const webhookRoutes = {
  listWebhooks: route({
    method: 'GET',
    path: '/api/admin/webhooks',
    summary: 'List the webhooks',
    run: getWebhooks,
    reply: z.object({ webhooks: z.array(WatchedWebhook), eventTypes }),
  }),
  addWebhook: route({
    method: 'POST',
    path: '/api/admin/webhooks',
    summary: 'Add a webhook',
    run: addWebhook,
    reply: Webhook.extend({
      intent: z.literal('create'),
      secret: text.describe('Checks the signatures. No other reply holds it'),
    }),
  }),
  getWebhook: route({
    method: 'GET',
    path: '/api/admin/webhooks/{id}',
    summary: 'Get a webhook, with its latest deliveries',
    run: getWebhook,
    reply: z.object({
      webhook: WatchedWebhook,
      deliveries: z.object({
        rows: z.array(Delivery),
        status: status.nullable(),
        page: integer,
        pageCount: integer,
      }),
      eventTypes,
    }),
  }),
  changeWebhook: route({
    method: 'POST',
    path: '/api/admin/webhooks/{id}',
    summary: 'Change, pause, test or delete a webhook, or send its events again',
    run: changeWebhook,
    reply: Webhook.extend({
      intent: z.enum(['update', 'pause', 'resume', 'delete', 'sendTest', 'resend', 'retryAll']),
    }),
  }),
}
