import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changePages, getPageToEdit } from '~/business/admin/pages'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { ConfirmForm } from '~/ui/admin/confirm-form'
import { PageForm } from '~/ui/admin/pages/page-form'
import { ButtonLink } from '~/ui/button'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Page')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getPageToEdit(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(
    await changePages(await formFrom(args, { staffBytes: 1_000_000 }), await contextFrom(args)),
    args,
    {
      redirectTo: (done) => (done.intent === 'delete' ? '/admin/pages' : `/admin/pages/${done.id}`),
      confirm: (done) =>
        done.intent === 'delete' ? 'Deleted the page.' : `Saved the page “${done.title}”.`,
    },
  )

export default function EditPage() {
  const page = useLoaderData<typeof loader>()
  return (
    <AdminPage
      title={page.title}
      back={{ to: '/admin/pages', label: 'Pages' }}
      actions={
        <ButtonLink to={`/pages/${page.slug}`} variant="secondary">
          View in shop
        </ButtonLink>
      }
    >
      <PageForm intent="update" page={page} />
      <ConfirmForm intent="delete" label="Delete page">
        Its text is lost, and links to it stop working.
      </ConfirmForm>
    </AdminPage>
  )
}
