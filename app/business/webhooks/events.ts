/** All that a webhook can be told of. */
export const EVENT_TYPES = [
  'order.placed',
  'order.paid',
  'order.shipped',
  'order.cancelled',
  'order.refunded',
  'order.updated',
  'product.created',
  'product.updated',
  'product.deleted',
  'stock.changed',
] as const

export type EventType = (typeof EVENT_TYPES)[number]

/** Sent only when the merchant asks, to see whether a receiver answers. */
export const TEST_EVENT = 'webhook.test'

export interface WebhookEvent {
  data: unknown
  /** Whose personal data it holds, so that it can be erased with the order's. */
  orderId?: number
}
