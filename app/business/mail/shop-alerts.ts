// Trouble that only the merchant can end. An order's own trouble is in orders/alerts.ts.
import type { WriteContext } from '~/business/core/context'
import type { ShopAlert } from '~/business/core/database'
import { queueMail } from './queue-mail'

type Alert = Pick<ShopAlert, 'topic' | 'title' | 'message' | 'path'>

/** Shows on the dashboard until it is cleared. Showing the same topic again renews its text. */
export function showShopAlert(alert: Alert, { db, now }: WriteContext): Promise<ShopAlert> {
  const { topic, title, message, path } = alert
  // One statement, so that of two requests that meet the same trouble, only one is the first.
  return db.shopAlert.upsert({
    where: { topic },
    create: { ...alert, raisedAt: now() },
    update: { title, message, path, timesRaised: { increment: 1 } },
  })
}

/** Shows it, and mails the merchant the first time. */
export async function raiseShopAlert(alert: Alert, context: WriteContext): Promise<void> {
  const { shop, publicUrl } = context
  const { title, message, path, timesRaised } = await showShopAlert(alert, context)
  if (timesRaised > 1 || !shop.email) return
  const body = [{ text: message }, { label: 'Open the admin', url: publicUrl + path }]
  await queueMail({ kind: 'shopAlert', to: shop.email, subject: title, body }, context)
}

export async function clearShopAlert(
  { topic }: Pick<ShopAlert, 'topic'>,
  { db }: WriteContext,
): Promise<void> {
  await db.shopAlert.deleteMany({ where: { topic } })
}
