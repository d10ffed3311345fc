import type { SerializeFrom } from '@remix-run/node'
import type { getWebhooks } from '~/business/admin/webhooks'
import { formatCount } from '~/business/core/text/count'
import type { UnpackData } from '~/compose'
import { Badge } from '../../badge'
import { Card } from '../../card'
import { PathLink } from '../../path-link'

type Webhooks = SerializeFrom<UnpackData<typeof getWebhooks>>['webhooks']

export function WebhookList({ webhooks }: { webhooks: Webhooks }) {
  return (
    <Card title="Your webhooks">
      <ul className="divide-y divide-line">
        {webhooks.map(({ id, url, events, paused, failing, createdBy }) => (
          <li
            key={id}
            className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 py-3 first:pt-0 last:pb-0"
          >
            <div className="min-w-0 wrap-anywhere">
              <PathLink to={`/admin/webhooks/${id}`} className="link font-semibold">
                {url}
              </PathLink>
              <p className="text-sm text-muted">
                {events.join(', ') || 'All events'} · added by {createdBy}
              </p>
            </div>
            <div className="flex gap-2">
              {failing > 0 && <Badge tone="danger">{formatCount(failing)} not delivered</Badge>}
              <Badge tone={paused ? 'warning' : 'success'}>{paused ? 'Paused' : 'On'}</Badge>
            </div>
          </li>
        ))}
      </ul>
    </Card>
  )
}
