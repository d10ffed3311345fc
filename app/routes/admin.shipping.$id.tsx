import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeShipping, getZone } from '~/business/admin/shipping'
import { adminMeta } from '~/ui/admin/admin-meta'
import { wordShippingChange } from '~/ui/admin/shipping/word-shipping-change'
import { AdminPage } from '~/ui/admin/admin-page'
import { ConfirmForm } from '~/ui/admin/confirm-form'
import { EditForm } from '~/ui/admin/edit-form'
import { CountryPicker } from '~/ui/admin/shipping/country-picker'
import { MethodFields } from '~/ui/admin/shipping/method-fields'
import { PartPicker } from '~/ui/admin/shipping/part-picker'
import { UnweighedNotice } from '~/ui/admin/shipping/unweighed-products'
import { WeightGaps } from '~/ui/admin/shipping/zone-card'
import { Button } from '~/ui/button'
import { Card } from '~/ui/card'
import { IntentForm } from '~/ui/form/intent-form'
import { TextField } from '~/ui/form/text-field'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Shipping zone')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getZone(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeShipping(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: ({ intent }) =>
      intent === 'deleteZone' ? '/admin/shipping' : `/admin/shipping/${args.params.id}`,
    confirm: wordShippingChange,
  })

/** The steps of a price by weight share a name. */
const nameMethod = ({ name, weights }: { name: string; weights: string }): string =>
  weights ? `${name}, ${weights}` : name

export default function Zone() {
  const { zone, countries, within, unweighedCount } = useLoaderData<typeof loader>()
  return (
    <AdminPage title={zone.name} back={{ to: '/admin/shipping', label: 'Shipping' }}>
      <Card title="Where">
        <EditForm intent="updateZone" version={zone.version}>
          <TextField name="name" label="Zone name" defaultValue={zone.name} />
          {within ? (
            <PartPicker country={within} saved={zone} />
          ) : (
            <CountryPicker countries={countries} saved={zone.countries} />
          )}
          <Button className="justify-self-start">Save zone</Button>
        </EditForm>
      </Card>
      {zone.goesByWeight && <UnweighedNotice count={unweighedCount} />}
      <WeightGaps zone={zone} />
      {zone.methods.map((method) => (
        <Card
          key={method.id}
          title={nameMethod(method)}
          aria-label={`Method ${nameMethod(method)}`}
        >
          <EditForm
            intent="updateMethod"
            hidden={{ methodId: method.id }}
            version={method.version}
            className="mb-4 grid gap-4"
          >
            <MethodFields method={method} />
            <Button className="justify-self-start">Save method</Button>
          </EditForm>
          <ConfirmForm intent="deleteMethod" hidden={{ methodId: method.id }} label="Delete method">
            Carts that chose it fall back to the cheapest one left. Orders do not change.
          </ConfirmForm>
        </Card>
      ))}
      <Card title="Add a shipping method" aria-label="Add a shipping method">
        <IntentForm key={zone.methods.length} intent="addMethod">
          <MethodFields />
          <Button variant="secondary" className="justify-self-start">
            Add method
          </Button>
        </IntentForm>
      </Card>
      <ConfirmForm intent="deleteZone" label="Delete zone">
        Its shipping methods go with it. Orders do not change.
      </ConfirmForm>
    </AdminPage>
  )
}
