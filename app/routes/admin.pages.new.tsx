import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useSearchParams } from '@remix-run/react'
import { getAdminLayout } from '~/business/admin/layout'
import { changePages } from '~/business/admin/pages'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { PageForm } from '~/ui/admin/pages/page-form'
import { USUAL_PAGES } from '~/ui/admin/pages/usual-pages'
import { actionResponse, contextFrom, formFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('New page')

// The form needs no data, only the check that it is staff who ask.
export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getAdminLayout({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(
    await changePages(await formFrom(args, { staffBytes: 1_000_000 }), await contextFrom(args)),
    args,
    {
      redirectTo: '/admin/pages',
      confirm: (done) =>
        done.intent === 'delete' ? 'Deleted the page.' : `Created the page “${done.title}”.`,
    },
  )

export default function NewPage() {
  const [query] = useSearchParams()
  const usual = USUAL_PAGES.find(({ slug }) => slug === query.get('start'))
  return (
    <AdminPage
      title="New page"
      description={usual?.covers}
      back={{ to: '/admin/pages', label: 'Pages' }}
    >
      <PageForm intent="create" page={usual} />
    </AdminPage>
  )
}
