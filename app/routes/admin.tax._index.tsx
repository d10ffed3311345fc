import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeTax, listTaxRates } from '~/business/admin/tax'
import { adminMeta } from '~/ui/admin/admin-meta'
import { wordTaxChange } from '~/ui/admin/tax/word-tax-change'
import { AdminPage } from '~/ui/admin/admin-page'
import { NextStep } from '~/ui/admin/settings/next-step'
import { RateFields } from '~/ui/admin/tax/rate-fields'
import { RateList } from '~/ui/admin/tax/rate-list'
import { TaxWarnings } from '~/ui/admin/tax/tax-warnings'
import { Button, ButtonLink } from '~/ui/button'
import { Card } from '~/ui/card'
import { EmptyState } from '~/ui/empty-state'
import { IntentForm } from '~/ui/form/intent-form'
import { PathLink } from '~/ui/path-link'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Tax')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await listTaxRates(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeTax(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/admin/tax',
    confirm: wordTaxChange,
  })

export default function Tax() {
  const page = useLoaderData<typeof loader>()
  const { found, countries, classes, home, checklist } = page
  const isUndecided = checklist.some(({ step, done }) => step === 'tax' && !done)
  const description = (
    <>
      Each item pays the most exact rate of its class at the shipping address.{' '}
      <PathLink to="/admin/settings/currency" className="link">
        {home.pricesIncludeTax ? 'Your prices include tax' : 'Tax is added to your prices'}
      </PathLink>
      {home.pricesIncludeTax && (
        <>
          , and{' '}
          <PathLink to="/admin/tax/abroad" className="link">
            {home.homeTaxComesOff ? 'change with the rate abroad' : 'stay the same abroad'}
          </PathLink>
        </>
      )}
      .
    </>
  )
  const actions = (
    <>
      <ButtonLink to="/admin/tax/presets" variant="secondary">
        EU and UK presets
      </ButtonLink>
      <ButtonLink to="/admin/tax/import" variant="secondary">
        Import or export
      </ButtonLink>
    </>
  )
  const chargeNoTax = (
    <IntentForm intent="chargeNoTax">
      <Button variant="secondary">I charge no tax</Button>
    </IntentForm>
  )
  return (
    <AdminPage title="Tax" description={description} actions={actions}>
      <NextStep checklist={checklist} step="tax" />
      <TaxWarnings {...page} />
      {found.countries.length > 0 ? (
        <RateList found={found} />
      ) : (
        <EmptyState title="No tax is charged" icon="tag" action={isUndecided && chargeNoTax}>
          Add a rate for each country or region where you must charge it.
        </EmptyState>
      )}
      <Card title="Add a rate">
        <IntentForm key={found.total} intent="create">
          <RateFields countries={countries} classes={classes} />
          <Button className="justify-self-start">Add rate</Button>
        </IntentForm>
      </Card>
    </AdminPage>
  )
}
