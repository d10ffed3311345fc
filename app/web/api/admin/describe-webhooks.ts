// What the shop sends to a webhook, for the OpenAPI document.
import type * as z from 'zod'
import type { EventType } from '~/business/webhooks/events'
import type { JsonSchema } from '../../input-schemas'
import { DeletedProduct, OrderRecord, ProductRecord, VariantRecord } from './replies'

const EVENTS: Record<EventType, [summary: string, data: z.ZodType]> = {
  'order.placed': ['An order was saved, and is not paid yet', OrderRecord],
  'order.paid': ['An order was paid', OrderRecord],
  'order.shipped': ['An order’s last line has shipped', OrderRecord],
  'order.cancelled': ['An order was cancelled', OrderRecord],
  'order.refunded': ['A refund has gone through, of all or of a part', OrderRecord],
  'order.updated': ['An order changed in another way', OrderRecord],
  'product.created': ['A product was created', ProductRecord],
  'product.updated': ['A product or its variants changed', ProductRecord],
  'product.deleted': ['A product was deleted', DeletedProduct],
  'stock.changed': ['A variant’s stock changed', VariantRecord],
}

const SIGNATURE = ['webhook-id', 'webhook-timestamp', 'webhook-signature'].map((name) => ({
  name,
  in: 'header',
  required: true,
  description: 'As in Standard Webhooks',
  schema: { type: 'string' },
}))

function describeEvent(type: string, summary: string, data: JsonSchema) {
  const schema: JsonSchema = {
    type: 'object',
    properties: {
      type: { type: 'string', const: type },
      timestamp: { type: 'string', format: 'date-time' },
      data,
    },
    required: ['type', 'timestamp', 'data'],
  }
  return {
    summary,
    parameters: SIGNATURE,
    requestBody: { required: true, content: { 'application/json': { schema } } },
    responses: {
      '2XX': { description: 'Received. After any other answer, the shop tries again' },
      410: { description: 'Pauses the webhook' },
    },
  }
}

export function describeWebhooks(refer: (schema: z.ZodType) => JsonSchema): Record<string, object> {
  return Object.fromEntries(
    Object.entries(EVENTS).map(([type, [summary, data]]) => [
      type,
      { post: describeEvent(type, summary, refer(data)) },
    ]),
  )
}
