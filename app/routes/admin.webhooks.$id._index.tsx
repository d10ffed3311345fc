import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeWebhook, getWebhook } from '~/business/admin/webhooks'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { ConfirmForm } from '~/ui/admin/confirm-form'
import { Deliveries } from '~/ui/admin/webhooks/deliveries'
import { WebhookFields } from '~/ui/admin/webhooks/webhook-fields'
import { WebhookNotices } from '~/ui/admin/webhooks/webhook-notices'
import { Button } from '~/ui/button'
import { Card } from '~/ui/card'
import { IntentForm } from '~/ui/form/intent-form'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

const QUEUED = {
  sendTest: 'Queued a test event.',
  resend: 'Queued the event again.',
  retryAll: 'Queued the failing events again.',
}

const CONFIRMATIONS = {
  ...QUEUED,
  update: 'Saved the webhook’s URL and events.',
  pause: 'Paused the webhook.',
  resume: 'Resumed the webhook. What was waiting is on its way.',
  delete: 'Deleted the webhook.',
}

export const meta = () => adminMeta('Webhook')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getWebhook(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeWebhook(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: ({ intent, id }) =>
      intent === 'delete' ? '/admin/webhooks' : `/admin/webhooks/${id}`,
    confirm: ({ intent, paused }) =>
      intent in QUEUED
        ? `${CONFIRMATIONS[intent]} ${paused ? 'Nothing is sent until you resume the webhook.' : 'Reload in a moment to see how it went.'}`
        : CONFIRMATIONS[intent],
  })

export default function Webhook() {
  const { webhook, deliveries, eventTypes } = useLoaderData<typeof loader>()
  return (
    <AdminPage
      title={new URL(webhook.url).host}
      back={{ to: '/admin/webhooks', label: 'Webhooks' }}
      description={
        <p className="wrap-anywhere">
          {webhook.url} · added by {webhook.createdBy}
        </p>
      }
      actions={
        <>
          <IntentForm intent="sendTest">
            <Button variant="secondary">Send a test</Button>
          </IntentForm>
          <IntentForm intent={webhook.paused ? 'resume' : 'pause'}>
            <Button variant="secondary">{webhook.paused ? 'Resume' : 'Pause'}</Button>
          </IntentForm>
        </>
      }
    >
      <WebhookNotices {...webhook} />
      <Deliveries webhook={webhook} deliveries={deliveries} />
      <Card title="Settings">
        <IntentForm intent="update" className="grid max-w-xl gap-4">
          <WebhookFields eventTypes={eventTypes} saved={webhook} />
          <Button className="justify-self-start">Save webhook</Button>
        </IntentForm>
      </Card>
      <ConfirmForm intent="delete" label="Delete webhook">
        <p>Its secret and its deliveries go with it, also those that have not been sent.</p>
      </ConfirmForm>
    </AdminPage>
  )
}
