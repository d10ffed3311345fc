import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeTax, getTaxRate } from '~/business/admin/tax'
import { adminMeta } from '~/ui/admin/admin-meta'
import { wordTaxChange } from '~/ui/admin/tax/word-tax-change'
import { AdminPage } from '~/ui/admin/admin-page'
import { ConfirmForm } from '~/ui/admin/confirm-form'
import { EditForm } from '~/ui/admin/edit-form'
import { RateFields } from '~/ui/admin/tax/rate-fields'
import { Button } from '~/ui/button'
import { Card } from '~/ui/card'
import { Notice } from '~/ui/notice'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Tax rate')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getTaxRate(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeTax(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/admin/tax',
    confirm: wordTaxChange,
  })

export default function TaxRate() {
  const { rate, countries, classes } = useLoaderData<typeof loader>()
  return (
    <AdminPage
      title="Tax rate"
      description={rate.source && `Source: ${rate.source}`}
      back={{ to: '/admin/tax', label: 'Tax' }}
    >
      {rate.regionProblem && <Notice tone="warning">{rate.regionProblem}</Notice>}
      <Card>
        <EditForm intent="update" version={rate.version}>
          <RateFields {...{ countries, classes, rate }} />
          <Button className="justify-self-start">Save rate</Button>
        </EditForm>
      </Card>
      <ConfirmForm intent="delete" label="Delete rate">
        Orders keep the rate that they were placed with.
      </ConfirmForm>
    </AdminPage>
  )
}
