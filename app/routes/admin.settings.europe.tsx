import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getLawSettings, saveLawSettings } from '~/business/admin/law'
import { MAX_UPLOAD_BYTES } from '~/business/catalog/images/uploads'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { EditForm } from '~/ui/admin/edit-form'
import { LawFields } from '~/ui/admin/law/law-fields'
import { LawGaps } from '~/ui/admin/law/law-gaps'
import { UnannouncedProducts } from '~/ui/admin/law/unannounced-products'
import { SettingsTabs } from '~/ui/admin/settings/settings-tabs'
import { Button } from '~/ui/button'
import { actionResponse, contextFrom, formFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('European law')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getLawSettings({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(
    await saveLawSettings(
      await formFrom(args, { staffBytes: MAX_UPLOAD_BYTES }),
      await contextFrom(args),
    ),
    args,
    { redirectTo: '/admin/settings/europe', confirm: 'Saved your choices under European law.' },
  )

export default function LawSettings() {
  const { settings, pages, gaps, unannounced } = useLoaderData<typeof loader>()
  return (
    <AdminPage title="Settings">
      <SettingsTabs current="/admin/settings/europe" />
      <div className="grid max-w-2xl grid-cols-1 gap-6">
        <p className="text-muted">
          Tools for selling to consumers in Europe. They are no legal advice, and do not by
          themselves make a shop comply with the law.
        </p>
        <LawGaps gaps={gaps} />
        <UnannouncedProducts {...unannounced} />
        <EditForm
          intent="saveLawSettings"
          version={settings.version}
          encType="multipart/form-data"
          className="grid grid-cols-1 gap-6"
        >
          <LawFields settings={settings} pages={pages} />
          <Button className="justify-self-start">Save</Button>
        </EditForm>
      </div>
    </AdminPage>
  )
}
