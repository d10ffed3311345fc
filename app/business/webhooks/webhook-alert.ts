import type { WriteContext } from '~/business/core/context'
import type { Prisma, Webhook } from '~/business/core/database'
import { clearShopAlert, raiseShopAlert } from '~/business/mail/shop-alerts'

/** Tried, and not yet delivered. */
export const FAILING = {
  status: { in: ['queued', 'failed'] },
  lastError: { not: null },
} satisfies Prisma.WebhookDeliveryWhereInput

const toTopic = ({ id }: { id: number }): string => `webhook:${id}`

/** It names the host alone: staff see alerts, and the rest of a URL may hold a secret. */
export function raiseWebhookAlert(
  webhook: Webhook,
  message: string,
  context: WriteContext,
): Promise<void> {
  const title = `Webhooks are not reaching ${new URL(webhook.url).host}`
  const path = `/admin/webhooks/${webhook.id}`
  return raiseShopAlert({ topic: toTopic(webhook), title, message, path }, context)
}

/** The alert lasts while any of the webhook's deliveries is failing. */
export async function clearAlertIfOver(
  webhook: { id: number },
  context: WriteContext,
): Promise<void> {
  const failing = await context.db.webhookDelivery.findFirst({
    where: { webhookId: webhook.id, ...FAILING },
    select: { id: true },
  })
  if (!failing) await clearShopAlert({ topic: toTopic(webhook) }, context)
}
