import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { getHomeTax, saveHomeTax } from '~/business/admin/tax'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { EditForm } from '~/ui/admin/edit-form'
import { Button } from '~/ui/button'
import { Card } from '~/ui/card'
import { Checkbox } from '~/ui/form/checkbox'
import { SelectField } from '~/ui/form/select-field'
import { TextField } from '~/ui/form/text-field'
import { Notice } from '~/ui/notice'
import { actionResponse, contextFrom, formFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Prices abroad')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getHomeTax({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await saveHomeTax(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/admin/tax/abroad',
    confirm: ({ homeTaxComesOff }) =>
      homeTaxComesOff
        ? 'Your home tax now comes off where another rate applies.'
        : 'Prices now stay as they are shown, wherever an order goes.',
  })

const IF_NEEDED = 'Only if your rates depend on it.'

export default function PricesAbroad() {
  const { home, countries } = useLoaderData<typeof loader>()
  return (
    <AdminPage title="Prices abroad" back={{ to: '/admin/tax', label: 'Tax' }}>
      {!home.pricesIncludeTax && (
        <Notice>Tax is added to your prices, so this has no effect until they include it.</Notice>
      )}
      <Card>
        <EditForm intent="saveHomeTax" version={home.version}>
          <Checkbox
            name="homeTaxComesOff"
            label="Take my home tax off where another rate applies"
            hint="Ticked, 119.00 including 19% becomes 100.00 where no tax is due, and 120.00 where it is 20%. Otherwise everyone pays 119.00."
            defaultChecked={home.homeTaxComesOff}
          />
          <div className="grid grid-cols-1 gap-4 sm:grid-cols-3">
            <SelectField
              name="homeCountry"
              label="Home country"
              hint={
                home.percentage
                  ? `As saved, its standard rate is ${home.percentage}.`
                  : 'Whose tax your prices include.'
              }
              defaultValue={home.homeCountry}
              options={countries.map(({ code, name }) => ({ value: code, label: name }))}
            >
              <option value="">Choose…</option>
            </SelectField>
            <TextField
              name="homeRegion"
              label="Region"
              hint={IF_NEEDED}
              defaultValue={home.homeRegion}
            />
            <TextField
              name="homePostalCode"
              label="Postcode"
              hint={IF_NEEDED}
              defaultValue={home.homePostalCode}
            />
          </div>
          <Button className="justify-self-start">Save</Button>
        </EditForm>
      </Card>
    </AdminPage>
  )
}
