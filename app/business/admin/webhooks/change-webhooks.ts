import * as z from 'zod'
import { nameActor } from '~/business/core/actor'
import type { Context, WriteContext } from '~/business/core/context'
import type { Webhook } from '~/business/core/database'
import { TEST_EVENT } from '~/business/webhooks/events'
import { queueDeliveries } from '~/business/webhooks/queue-events'
import { createSecret } from '~/business/webhooks/signature'
import { clearAlertIfOver } from '~/business/webhooks/webhook-alert'
import { fail, InputError, match, pipe, tap, transaction, withSchema } from '~/compose/with-context'
import { resendDelivery, retryFailing } from './resend'
import { findWebhook, hideSecret, requireOwnerOrKey, webhookChoice } from './webhook'
import { confirmPublic, events, url } from './webhook-form'

const MAX_WEBHOOKS = 20

const newWebhook = z.object({ url, events: events.default([]) })
const changes = webhookChoice.extend({
  url: url.optional(),
  events: events.optional(),
})

async function confirmRoom(_: unknown, { db }: Context) {
  if ((await db.webhook.count()) < MAX_WEBHOOKS) return null
  return fail(new InputError(`A shop has at most ${MAX_WEBHOOKS} webhooks. Delete one first.`))
}

/** This reply is the only one that holds the secret. */
function insertWebhook(fields: z.output<typeof newWebhook>, { db, actor, now }: WriteContext) {
  return db.webhook.create({
    data: { ...fields, secret: createSecret(), createdBy: nameActor(actor), createdAt: now() },
  })
}

function saveChanges(
  { id, url, events }: z.output<typeof changes>,
  { db }: WriteContext,
): Promise<Webhook> {
  return db.webhook.update({ where: { id }, data: { url, events } })
}

function markPaused({ id }: Webhook, { db }: WriteContext): Promise<Webhook> {
  return db.webhook.update({ where: { id }, data: { paused: true } })
}

function markResumed({ id }: Webhook, { db }: WriteContext): Promise<Webhook> {
  return db.webhook.update({ where: { id }, data: { paused: false } })
}

async function dropWebhook({ id }: Webhook, { db }: WriteContext): Promise<void> {
  await db.webhookDelivery.deleteMany({ where: { webhookId: id } })
  await db.webhook.deleteMany({ where: { id } })
}

function queueTest(webhook: Webhook, context: WriteContext): Promise<void> {
  return queueDeliveries([webhook], TEST_EVENT, [{ data: { shop: context.shop.name } }], context)
}

const create = withSchema(newWebhook)(
  pipe(tap(confirmPublic), transaction(pipe(tap(confirmRoom), insertWebhook))),
)

const update = withSchema(changes)(
  pipe(tap(confirmPublic), transaction(pipe(tap(findWebhook), saveChanges, hideSecret))),
)

const pause = withSchema(webhookChoice)(transaction(pipe(findWebhook, markPaused, hideSecret)))

const resume = withSchema(webhookChoice)(transaction(pipe(findWebhook, markResumed, hideSecret)))

const remove = withSchema(webhookChoice)(
  transaction(pipe(findWebhook, tap(dropWebhook), tap(clearAlertIfOver), hideSecret)),
)

const sendTest = withSchema(webhookChoice)(
  transaction(pipe(findWebhook, tap(queueTest), hideSecret)),
)

const retryAll = withSchema(webhookChoice)(
  transaction(pipe(findWebhook, tap(retryFailing), hideSecret)),
)

export const addWebhook = pipe(requireOwnerOrKey, match('intent', { create }))

export const changeWebhook = pipe(
  requireOwnerOrKey,
  match('intent', {
    update,
    pause,
    resume,
    delete: remove,
    sendTest,
    resend: resendDelivery,
    retryAll,
  }),
)
