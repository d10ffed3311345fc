import type { Source } from '~/business/core/context'

function readWebhooks({ db }: Source) {
  return db.webhook.findMany({ select: { id: true, events: true, paused: true } })
}

/** Remembered, so that a shop without webhooks pays no query for them. */
export const listWebhooks = ({ remember }: Source) => remember(readWebhooks)
