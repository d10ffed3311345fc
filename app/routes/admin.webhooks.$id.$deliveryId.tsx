import type { LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getDelivery } from '~/business/admin/webhooks'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { DeliveryProblem, DeliveryStatus, ResendForm } from '~/ui/admin/webhooks/deliveries'
import { Card } from '~/ui/card'
import { DateTime } from '~/ui/date-time'
import { contextFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Delivery')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getDelivery(inputFrom(args), await contextFrom(args)), args)

export default function Delivery() {
  const { webhook, delivery } = useLoaderData<typeof loader>()
  return (
    <AdminPage
      title={delivery.type}
      back={{ to: `/admin/webhooks/${webhook.id}`, label: 'Deliveries' }}
      actions={<ResendForm webhook={webhook} delivery={delivery} />}
      description={
        <p className="wrap-anywhere">
          {delivery.eventId} ·{' '}
          <DateTime value={delivery.deliveredAt ?? delivery.createdAt} format="dateTime" />{' '}
          <DeliveryStatus {...delivery} />
        </p>
      }
    >
      <DeliveryProblem webhook={webhook} delivery={delivery} />
      <Card title="Body">
        <pre className="text-sm wrap-anywhere whitespace-pre-wrap">
          {JSON.stringify(JSON.parse(delivery.body), null, 2)}
        </pre>
      </Card>
    </AdminPage>
  )
}
