import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeSettings, getSettings } from '~/business/admin/settings'
import { adminMeta } from '~/ui/admin/admin-meta'
import { MoneyField } from '~/ui/admin/money-field'
import { CardPayments } from '~/ui/admin/settings/card-payments'
import { SettingsPage } from '~/ui/admin/settings/settings-page'
import { Card } from '~/ui/card'
import { Checkbox } from '~/ui/form/checkbox'
import { TextArea } from '~/ui/form/text-area'
import { TextField } from '~/ui/form/text-field'
import { actionResponse, contextFrom, formFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Payment')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getSettings({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeSettings(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/admin/settings/payment',
    confirm: ({ intent }) =>
      intent === 'checkConnection'
        ? 'Stripe answered, and accepts the shop’s secret key. This does not test the webhook.'
        : 'Saved the settings for manual payment.',
  })

export default function PaymentSettings() {
  const data = useLoaderData<typeof loader>()
  const { settings, services } = data
  return (
    <SettingsPage
      step="payment"
      intent="savePayment"
      data={data}
      intro={<CardPayments mode={services.cardMode} />}
    >
      <Card title="Manual payment">
        <div className="grid gap-4">
          <Checkbox
            name="manualPayment"
            label="Offer manual payment"
            hint="Such as a bank transfer. You mark the order as paid when the money arrives."
            defaultChecked={settings.manualPayment}
          />
          <TextArea
            name="paymentInstructions"
            label="Payment instructions"
            hint="Shown on the order’s page and in its confirmation: your bank details, for example."
            defaultValue={settings.paymentInstructions}
          />
          <TextField
            name="unpaidOrderDays"
            label="Days to pay"
            hint="After this, an unpaid order is cancelled and its stock and coupon are freed."
            inputMode="numeric"
            defaultValue={settings.unpaidOrderDays}
          />
          <MoneyField
            name="payLaterCeiling"
            label="Largest order that can be paid later"
            hint="An unpaid order holds its stock, so one large order can sell you out. Leave this empty for no ceiling."
            defaultAmount={settings.payLaterCeiling}
          />
        </div>
      </Card>
    </SettingsPage>
  )
}
