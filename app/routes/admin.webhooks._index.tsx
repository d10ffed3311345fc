import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useActionData, useLoaderData } from '@remix-run/react'
import { addWebhook, getWebhooks } from '~/business/admin/webhooks'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { WebhookFields } from '~/ui/admin/webhooks/webhook-fields'
import { WebhookList } from '~/ui/admin/webhooks/webhook-list'
import { Button } from '~/ui/button'
import { Card } from '~/ui/card'
import { IntentForm } from '~/ui/form/intent-form'
import { Notice } from '~/ui/notice'
import { actionResponse, contextFrom, formFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Webhooks')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getWebhooks({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await addWebhook(await formFrom(args), await contextFrom(args)), args)

export default function Webhooks() {
  const { webhooks, eventTypes } = useLoaderData<typeof loader>()
  const reply = useActionData<typeof action>()
  return (
    <AdminPage
      title="Webhooks"
      description="Tell a warehouse, your bookkeeping or another system when orders, products and stock change."
    >
      {reply?.success && (
        <Notice tone="success" title="Added the webhook" className="wrap-anywhere">
          <p>
            Give this secret to {reply.data.url}, which needs it to check that events come from your
            shop. It is shown only now.
          </p>
          <p className="font-mono select-all">{reply.data.secret}</p>
        </Notice>
      )}
      {webhooks.length > 0 && <WebhookList webhooks={webhooks} />}
      <Card title="Add a webhook">
        <IntentForm intent="create" resetOnSuccess className="grid max-w-xl gap-4">
          <WebhookFields eventTypes={eventTypes} />
          <Button className="justify-self-start">Add webhook</Button>
        </IntentForm>
      </Card>
    </AdminPage>
  )
}
