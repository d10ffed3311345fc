import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeSettings, getCurrencySettings } from '~/business/admin/settings'
import { adminMeta } from '~/ui/admin/admin-meta'
import { SettingsPage } from '~/ui/admin/settings/settings-page'
import { Card } from '~/ui/card'
import { Checkbox } from '~/ui/form/checkbox'
import { SelectField } from '~/ui/form/select-field'
import { actionResponse, contextFrom, formFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Currency and region')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getCurrencySettings({}, await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeSettings(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/admin/settings/currency',
    confirm: 'Saved the currency, language, time zone and how prices are taxed.',
  })

export default function CurrencySettings() {
  const data = useLoaderData<typeof loader>()
  const { settings, choices, use, example, languages } = data
  return (
    <SettingsPage step="currency" intent="saveCurrency" data={data}>
      <Card title="Prices">
        <div className="grid grid-cols-1 gap-4">
          <SelectField
            name="currency"
            label="Currency"
            hint={
              use.hasOrders
                ? 'The shop has orders, so its currency can no longer change.'
                : 'Amounts are never converted: shipping that costs 5 still costs 5 in a new currency.'
            }
            defaultValue={settings.currency}
            options={choices.currencies.filter(
              ({ value }) => !use.hasOrders || value === settings.currency,
            )}
          />
          {use.hasProducts && !use.hasOrders && (
            <Checkbox
              name="keepPrices"
              label="Keep my products’ prices as the same numbers in a new currency"
              hint="Needed only to change the currency."
            />
          )}
          <Checkbox
            name="pricesIncludeTax"
            label="Prices include tax"
            hint="Ticked, customers pay the price shown and tax is a part of it. Otherwise tax is added at checkout. Orders already placed do not change."
            defaultChecked={settings.pricesIncludeTax}
          />
        </div>
      </Card>
      <Card title="Region">
        <div className="grid grid-cols-1 gap-4">
          <SelectField
            name="locale"
            label="Language and format"
            hint={`As saved: ${example}. Shoppers read ${languages.spoken}. The shop speaks ${languages.all}; with any other choice, its words and dates are English.`}
            defaultValue={settings.locale}
            options={choices.locales}
          />
          <SelectField
            name="timeZone"
            label="Time zone"
            hint="Decides the times on orders, shipping dates and the days of the sales chart."
            defaultValue={settings.timeZone}
            options={choices.timeZones}
          />
        </div>
      </Card>
    </SettingsPage>
  )
}
