import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useActionData, useLoaderData } from '@remix-run/react'
import { changeKeys, listKeys } from '~/business/admin/keys'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { KeyForm, KeyRow, NewKey } from '~/ui/admin/api-keys'
import { Card } from '~/ui/card'
import { actionResponse, contextFrom, formFrom, loaderResponseOrThrow } from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await listKeys({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeKeys(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: ({ intent }) => (intent === 'create' ? null : '/admin/keys'),
    confirm: ({ name }) => `Revoked the key “${name}”.`,
  })

export const meta = () => adminMeta('API keys')

export default function KeysPage() {
  const { keys, url } = useLoaderData<typeof loader>()
  const reply = useActionData<typeof action>()
  return (
    <AdminPage
      title="API keys"
      description="A key lets a program, such as a warehouse’s, work in the shop. No key can manage staff or keys."
    >
      {reply?.success && reply.data.intent === 'create' && <NewKey {...reply.data} />}
      <Card title="Create a key">
        <KeyForm />
      </Card>
      {keys.length > 0 && (
        <Card title="Keys in use">
          <ul className="divide-y divide-line">
            {keys.map((key) => (
              <KeyRow key={key.id} {...key} />
            ))}
          </ul>
        </Card>
      )}
      <p className="text-sm wrap-anywhere text-muted">
        A program sends its key to <span className="font-mono">{url}</span>. Give its developer the{' '}
        <a href="/api/openapi.json" className="link">
          description of the API
        </a>
        .
      </p>
    </AdminPage>
  )
}
