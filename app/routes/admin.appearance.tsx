import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useActionData, useLoaderData, type ShouldRevalidateFunction } from '@remix-run/react'
import { changeAppearance, getAppearance } from '~/business/admin/appearance'
import { MAX_UPLOAD_BYTES } from '~/business/catalog/images/uploads'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { AppearanceEditor } from '~/ui/admin/appearance/appearance-editor'
import { useShown } from '~/ui/form/use-shown'
import { actionResponse, contextFrom, formFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Appearance')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getAppearance({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(
    await changeAppearance(
      await formFrom(args, { staffBytes: MAX_UPLOAD_BYTES }),
      await contextFrom(args),
    ),
    args,
    {
      redirectTo: (draft) => (draft ? null : '/admin/appearance'),
      confirm: 'Saved the appearance. Shoppers see it now.',
    },
  )

/** A preview changes nothing, and fresh data would replace what is being typed. */
export const shouldRevalidate: ShouldRevalidateFunction = ({ formData, defaultShouldRevalidate }) =>
  !formData?.has('preview') && defaultShouldRevalidate

export default function AppearancePage() {
  const saved = useLoaderData<typeof loader>()
  // Without JavaScript, a preview comes back as a whole page.
  const reply = useActionData<typeof action>()
  const draft = reply?.success ? reply.data : null
  return (
    <AdminPage title="Appearance" description="Shoppers see nothing of a change until you save it.">
      <AppearanceEditor key={useShown(saved.version)} {...saved} {...draft} />
    </AdminPage>
  )
}
