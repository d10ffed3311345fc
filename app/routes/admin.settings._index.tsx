import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeSettings, getSettings } from '~/business/admin/settings'
import { adminMeta } from '~/ui/admin/admin-meta'
import { SettingsPage } from '~/ui/admin/settings/settings-page'
import { Card } from '~/ui/card'
import { SelectField } from '~/ui/form/select-field'
import { TextArea } from '~/ui/form/text-area'
import { TextField } from '~/ui/form/text-field'
import { Notice } from '~/ui/notice'
import { PathLink } from '~/ui/path-link'
import { actionResponse, contextFrom, formFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Settings')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getSettings({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeSettings(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/admin/settings',
    confirm: 'Saved the shop’s details.',
  })

export default function ShopSettings() {
  const data = useLoaderData<typeof loader>()
  const { settings, services } = data
  return (
    <SettingsPage step="name" intent="saveDetails" data={data}>
      <Card title="Your shop">
        <div className="grid gap-4">
          <TextField name="name" label="Shop name" defaultValue={settings.name} />
          <TextField
            name="description"
            label="Description"
            hint="One line, for the home page and search engines."
            defaultValue={settings.description}
          />
          <TextArea
            name="businessDetails"
            label="Business details"
            hint="Printed on invoices: your legal name, address and tax number."
            defaultValue={settings.businessDetails}
          />
        </div>
      </Card>
      <Card title="Mail">
        <TextField
          name="email"
          type="email"
          label="Email for order notices"
          hint="You get a mail here for each new order. Leave it empty for none."
          defaultValue={settings.email}
        />
        <Notice tone={services.mail ? 'success' : 'warning'} className="mt-4">
          <p>
            {services.mail
              ? 'Mail is set up. See what was sent in the '
              : 'Mail is not set up, so none is sent. Set SMTP_URL on the server; until then, mail waits in the '}
            <PathLink to="/admin/mail" className="underline">
              outbox
            </PathLink>
            .
          </p>
        </Notice>
      </Card>
      <Card title="Orders and stock">
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField
            name="handlingDays"
            label="Handling days"
            hint="Working days from payment to shipping. Customers see the date."
            inputMode="numeric"
            defaultValue={settings.handlingDays}
          />
          <TextField
            name="lowStockLevel"
            label="Low-stock level"
            hint="The dashboard lists what is down to this many."
            inputMode="numeric"
            defaultValue={settings.lowStockLevel}
          />
          <SelectField
            name="requirePhone"
            label="Phone number at checkout"
            hint="Some carriers ask for one."
            defaultValue={String(settings.requirePhone)}
            options={[
              { value: 'false', label: 'Optional' },
              { value: 'true', label: 'Required' },
            ]}
          />
        </div>
      </Card>
    </SettingsPage>
  )
}
