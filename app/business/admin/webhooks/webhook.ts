import * as z from 'zod'
import { isOwner, isStaff } from '~/business/core/actor'
import type { Context } from '~/business/core/context'
import type { Webhook } from '~/business/core/database'
import { NotFound } from '~/business/core/errors'
import { lookupId } from '~/business/core/fields'
import { refuseAccess } from '~/business/core/permissions'
import { fail, guard } from '~/compose/with-context'

export const webhookChoice = z.object({ id: lookupId })
export const deliveryChoice = webhookChoice.extend({ deliveryId: lookupId })

const isAskedByOwnerOrKey = (_: unknown, { actor }: Context): boolean =>
  isOwner(actor) || (actor.role === 'key' && isStaff(actor))

/** Not staff: a webhook would go on sending them orders after they have left. */
export const requireOwnerOrKey = guard(isAskedByOwnerOrKey, refuseAccess)

export async function findWebhook({ id }: { id: number }, { db }: Context) {
  const webhook = await db.webhook.findUnique({ where: { id } })
  return webhook ?? fail(new NotFound('There is no such webhook.'))
}

export async function findDelivery(
  { id: webhookId, deliveryId }: z.output<typeof deliveryChoice>,
  { db }: Context,
) {
  const delivery = await db.webhookDelivery.findFirst({ where: { id: deliveryId, webhookId } })
  return delivery ?? fail(new NotFound('There is no such delivery. They are kept for 30 days.'))
}

export function hideSecret({ secret: _secret, ...webhook }: Webhook): Omit<Webhook, 'secret'> {
  return webhook
}
