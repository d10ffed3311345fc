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

export function DeliveryProblem({ lastError, status, attempts, nextAttemptAt }: Delivery) {
  if (!lastError) return null
  return (
    <p className="text-sm text-danger">
      {lastError}{' '}
      {status === 'failed' ? (
        `Given up after ${attempts} attempts.`
      ) : (
        <>
          Next attempt: <DateTime value={nextAttemptAt} format="dateTime" />
        </>
      )}
    </p>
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
              <span className="text-sm text-muted">
                <DateTime value={delivery.createdAt} format="dateTime" />
              </span>
              <DeliveryProblem {...delivery} />
            </div>
            <div className="flex items-center gap-3">
              <DeliveryStatus {...delivery} />
              {(delivery.status !== 'queued' || delivery.lastError) && (
                <IntentForm intent="resend" hidden={{ deliveryId: delivery.id }}>
                  <Button variant="secondary" size="sm">
                    Send again
                  </Button>
                </IntentForm>
              )}
            </div>
          </li>
        ))}
      </ul>
      <Pagination page={deliveries.page} pageCount={deliveries.pageCount} />
    </Card>
  )
}
