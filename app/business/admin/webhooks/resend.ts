import type { WriteContext } from '~/business/core/context'
import type { Prisma, WebhookDelivery } from '~/business/core/database'
import { FAILING } from '~/business/webhooks/webhook-alert'
import { pipe, tap, transaction, withSchema } from '~/compose/with-context'
import { deliveryChoice, findDelivery, findWebhook, hideSecret } from './webhook'

/** The event keeps its id, by which a receiver knows what it has already seen. */
async function makeDue(
  where: Prisma.WebhookDeliveryWhereInput,
  { db, now }: WriteContext,
): Promise<void> {
  const due = { status: 'queued', attempts: 0, nextAttemptAt: now(), deliveredAt: null } as const
  await db.webhookDelivery.updateMany({ where, data: due })
}

export function retryFailing(webhook: { id: number }, context: WriteContext): Promise<void> {
  return makeDue({ webhookId: webhook.id, ...FAILING }, context)
}

function requeueDelivery({ id }: WebhookDelivery, context: WriteContext): Promise<void> {
  return makeDue({ id }, context)
}

export const resendDelivery = withSchema(deliveryChoice)(
  transaction(pipe(tap(pipe(findDelivery, requeueDelivery)), findWebhook, hideSecret)),
)
