import type { SerializeFrom } from '@remix-run/node'
import type { getWebhook } from '~/business/admin/webhooks'
import type { UnpackData } from '~/compose'
import { Badge } from '../../badge'
import { Button } from '../../button'
import { Card } from '../../card'
import { DateTime } from '../../date-time'
import { IntentForm } from '../../form/intent-form'
import { Pagination } from '../../pagination'
import { PathLink } from '../../path-link'
import { StatusFilter } from '../status-filter'

type DeliveriesProps = Omit<SerializeFrom<UnpackData<typeof getWebhook>>, 'eventTypes'>
type Delivery = DeliveriesProps['deliveries']['rows'][number]

const LABELS = { queued: 'Waiting', failed: 'Failed', delivered: 'Delivered' }
const TONES = { queued: 'warning', failed: 'danger', delivered: 'success' } as const

export function DeliveryStatus({ status }: Pick<Delivery, 'status'>) {
  return <Badge tone={TONES[status]}>{LABELS[status]}</Badge>
}

type DeliveryProps = {
  webhook: { id: number; paused: boolean }
  delivery: Omit<Delivery, 'subject'>
}

export function DeliveryProblem({ webhook, delivery }: DeliveryProps) {
  const { lastError, status, attempts, nextAttemptAt } = delivery
  if (!lastError) return null
  return (
    <p className="text-sm text-danger">
      {lastError} {status === 'failed' && `Given up after ${attempts} attempts.`}
      {status === 'queued' && !webhook.paused && (
        <>
          Next attempt: <DateTime value={nextAttemptAt} format="dateTime" />
        </>
      )}
    </p>
  )
}

/** One that has not been tried yet needs no push. */
export function ResendForm({ webhook, delivery }: DeliveryProps) {
  if (delivery.status === 'queued' && !delivery.lastError) return null
  return (
    <IntentForm
      intent="resend"
      action={`/admin/webhooks/${webhook.id}?index`}
      hidden={{ deliveryId: delivery.id }}
    >
      <Button variant="secondary" size="sm">
        Send again
      </Button>
    </IntentForm>
  )
}

export function Deliveries({ webhook, deliveries }: DeliveriesProps) {
  const path = `/admin/webhooks/${webhook.id}`
  return (
    <Card title="Deliveries of the last 30 days">
      <StatusFilter path={path} labels={LABELS} chosen={deliveries.status} />
      {deliveries.rows.length === 0 && <p className="mt-4 text-muted">There are none.</p>}
      <ul className="mt-2 divide-y divide-line">
        {deliveries.rows.map((delivery) => (
          <li
            key={delivery.id}
            className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 py-3"
          >
            <div className="min-w-0 wrap-anywhere">
              <PathLink to={`${path}/${delivery.id}`} className="link font-semibold">
                {delivery.type}
              </PathLink>{' '}
              {delivery.subject}
              <DateTime
                value={delivery.createdAt}
                format="dateTime"
                className="block text-sm text-muted"
              />
              <DeliveryProblem webhook={webhook} delivery={delivery} />
            </div>
            <div className="flex items-center gap-3">
              <DeliveryStatus {...delivery} />
              <ResendForm webhook={webhook} delivery={delivery} />
            </div>
          </li>
        ))}
      </ul>
      <Pagination page={deliveries.page} pageCount={deliveries.pageCount} />
    </Card>
  )
}
