import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeOrder, getCorrectionPage } from '~/business/admin/orders'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { AddressCorrection, EmailCorrection } from '~/ui/admin/orders/correction-forms'
import {
  actionResponse,
  contextFrom,
  formFrom,
  inputFrom,
  loaderResponseOrThrow,
  sentAddressesFrom,
} from '~/web'

export const meta: MetaFunction = ({ params }) => adminMeta(`Correct order ${params.number}`)

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(
    await getCorrectionPage(
      { ...inputFrom(args), ...sentAddressesFrom(args) },
      await contextFrom(args),
    ),
    args,
  )

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeOrder(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: ({ number }) => `/admin/orders/${number}`,
    confirm: ({ message }) => message,
  })

export default function CorrectOrder() {
  const page = useLoaderData<typeof loader>()
  return (
    <AdminPage
      title={`Correct order ${page.number}`}
      back={{ to: `/admin/orders/${page.number}`, label: `Order ${page.number}` }}
    >
      <div className="grid grid-cols-1 items-start gap-6 md:grid-cols-[3fr_2fr]">
        <AddressCorrection {...page} />
        <EmailCorrection {...page} />
      </div>
    </AdminPage>
  )
}
