import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeInvoiceSettings, getInvoiceSettings } from '~/business/admin/invoices'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { EditForm } from '~/ui/admin/edit-form'
import { Button } from '~/ui/button'
import { Card } from '~/ui/card'
import { IntentForm } from '~/ui/form/intent-form'
import { TextArea } from '~/ui/form/text-area'
import { TextField } from '~/ui/form/text-field'
import { actionResponse, contextFrom, formFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Invoice settings')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getInvoiceSettings({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeInvoiceSettings(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/admin/invoices/settings',
    confirm: (done) =>
      done.intent === 'renumber' ? `The next number is ${done.number}.` : 'Saved the closing note.',
  })

const NOUNS = { invoices: 'invoice', corrections: 'credit note' }

export default function InvoiceSettings() {
  const { series: allSeries, note } = useLoaderData<typeof loader>()
  return (
    <AdminPage
      title="Invoice settings"
      description="Changes apply from the next document on. Once a prefix is in use, its numbers can only go on without a gap."
      back={{ to: '/admin/invoices', label: 'Invoices' }}
    >
      <div className="grid gap-6 md:grid-cols-2">
        {allSeries.map(({ series, prefix, next }) => (
          <Card key={series + prefix + next} title={`Next ${NOUNS[series]}: ${prefix}${next}`}>
            <IntentForm intent="renumber" hidden={{ series }}>
              <TextField name="prefix" label="Prefix" defaultValue={prefix} />
              <TextField name="next" label="Next number" inputMode="numeric" defaultValue={next} />
              <Button className="justify-self-start">Save {NOUNS[series]} numbers</Button>
            </IntentForm>
          </Card>
        ))}
      </div>
      <Card title="Closing note">
        <EditForm intent="saveNote" version={note.version}>
          <TextArea
            name="invoiceNote"
            label="Printed at the end of each invoice and credit note"
            hint="Such as the reason why you charge no tax, or your entry in the trade register."
            defaultValue={note.invoiceNote}
          />
          <Button className="justify-self-start">Save note</Button>
        </EditForm>
      </Card>
    </AdminPage>
  )
}
