import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeRedirects, listRedirects } from '~/business/admin/redirects'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { RedirectList } from '~/ui/admin/redirect-list'
import { Button } from '~/ui/button'
import { Card } from '~/ui/card'
import { IntentForm } from '~/ui/form/intent-form'
import { TextField } from '~/ui/form/text-field'
import { Pagination } from '~/ui/pagination'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Redirects')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await listRedirects(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeRedirects(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/admin/redirects',
    confirm: (done) =>
      done.intent === 'create' ? `${done.from} now leads to ${done.to}.` : 'Deleted the redirect.',
  })

export default function Redirects() {
  const { redirects, page, pageCount } = useLoaderData<typeof loader>()
  return (
    <AdminPage
      title="Redirects"
      description="Send an old link to its new page. Renamed products, categories and pages, and the usual links of Shopify and WooCommerce, need none."
    >
      <Card title="Add a redirect">
        <IntentForm key={redirects[0]?.id} intent="create">
          <div className="grid items-start gap-4 sm:grid-cols-2">
            <TextField
              name="from"
              label="Old link"
              hint="Such as /about-us, or a whole link."
              required
            />
            <TextField
              name="to"
              label="Leads to"
              hint="A path in this shop, such as /pages/about."
              required
            />
          </div>
          <Button className="justify-self-start">Add redirect</Button>
        </IntentForm>
      </Card>
      {redirects.length > 0 && <RedirectList redirects={redirects} />}
      <Pagination page={page} pageCount={pageCount} />
    </AdminPage>
  )
}
