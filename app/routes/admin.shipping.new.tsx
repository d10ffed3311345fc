import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeShipping, getNewZone } from '~/business/admin/shipping'
import { adminMeta } from '~/ui/admin/admin-meta'
import { wordShippingChange } from '~/ui/admin/shipping/word-shipping-change'
import { AdminPage } from '~/ui/admin/admin-page'
import { CountryPicker } from '~/ui/admin/shipping/country-picker'
import { MethodFields } from '~/ui/admin/shipping/method-fields'
import { CountryChoice, PartPicker } from '~/ui/admin/shipping/part-picker'
import { Button } from '~/ui/button'
import { Card } from '~/ui/card'
import { IntentForm } from '~/ui/form/intent-form'
import { TextField } from '~/ui/form/text-field'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('New shipping zone')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getNewZone(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeShipping(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/admin/shipping',
    confirm: wordShippingChange,
  })

export default function NewZone() {
  const { countries, within } = useLoaderData<typeof loader>()
  return (
    <AdminPage title="New shipping zone" back={{ to: '/admin/shipping', label: 'Shipping' }}>
      {!within && (
        <Card title="Only part of a country?">
          <CountryChoice countries={countries} />
        </Card>
      )}
      <IntentForm intent="createZone" className="grid gap-6">
        <Card title="Where" className="grid">
          <TextField name="name" label="Zone name" hint="Only staff see it." className="mb-4" />
          {within ? <PartPicker country={within} /> : <CountryPicker countries={countries} />}
        </Card>
        <Card title="First shipping method">
          <MethodFields method={{ name: 'Standard' }} />
        </Card>
        <Button className="justify-self-start">Create zone</Button>
      </IntentForm>
    </AdminPage>
  )
}
