import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { countPages, pageNumber, toSlice } from '~/business/core/paging'
import { EVENT_TYPES } from '~/business/webhooks/events'
import { FAILING } from '~/business/webhooks/webhook-alert'
import { assign, collect, pipe, withSchema } from '~/compose/with-context'
import {
  deliveryChoice,
  findDelivery,
  findWebhook,
  hideSecret,
  requireOwnerOrKey,
  webhookChoice,
} from './webhook'

const PAGE_SIZE = 50

const deliveryQuery = webhookChoice.extend({
  status: z.enum(['queued', 'failed', 'delivered']).optional().catch(undefined),
  page: pageNumber,
})

function countFailing({ id }: { id: number }, { db }: Context): Promise<number> {
  return db.webhookDelivery.count({ where: { webhookId: id, ...FAILING } })
}

async function findWebhooks(_: unknown, context: Context) {
  const webhooks = await context.db.webhook.findMany({ orderBy: { id: 'asc' } })
  return Promise.all(
    webhooks.map(async (webhook) => ({
      ...hideSecret(webhook),
      failing: await countFailing(webhook, context),
    })),
  )
}

const listEventTypes = () => [...EVENT_TYPES]

type Named = Partial<Record<'number' | 'sku' | 'name' | 'slug' | 'id', string | number | null>>

/** What tells an event from the others of its type: an order's number, a SKU, a product's name. */
function nameSubject(body: string): string {
  const { number, sku, name, slug, id } = (JSON.parse(body) as { data: Named }).data
  if (number) return `Order ${number}`
  return String(slug ? (name ?? slug) : sku || (id ? `Variant ${id}` : ''))
}

async function findDeliveries(
  { id, status, page }: z.output<typeof deliveryQuery>,
  { db }: Context,
) {
  const where = { webhookId: id, status }
  const [found, total] = await Promise.all([
    db.webhookDelivery.findMany({
      where,
      omit: { topic: true, webhookId: true, orderId: true },
      orderBy: { id: 'desc' },
      ...toSlice(page, PAGE_SIZE),
    }),
    db.webhookDelivery.count({ where }),
  ])
  const rows = found.map(({ body, ...row }) => ({ ...row, subject: nameSubject(body) }))
  return { rows, status: status ?? null, page, pageCount: countPages(total, PAGE_SIZE) }
}

export const getWebhooks = pipe(
  requireOwnerOrKey,
  collect({ webhooks: findWebhooks, eventTypes: listEventTypes }),
)

export const getWebhook = pipe(
  requireOwnerOrKey,
  withSchema(deliveryQuery)(
    collect({
      webhook: pipe(findWebhook, hideSecret, assign({ failing: countFailing })),
      deliveries: findDeliveries,
      eventTypes: listEventTypes,
    }),
  ),
)

export const getDelivery = pipe(
  requireOwnerOrKey,
  withSchema(deliveryChoice)(
    collect({ webhook: pipe(findWebhook, hideSecret), delivery: findDelivery }),
  ),
)
