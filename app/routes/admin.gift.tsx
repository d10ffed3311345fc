import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeGiftSettings, getGiftSettings } from '~/business/admin/gift'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { GiftForm, GiftStatus } from '~/ui/admin/gift-forms'
import { ProductSearch } from '~/ui/admin/product-search'
import { Card } from '~/ui/card'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Gift')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getGiftSettings(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeGiftSettings(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: '/admin/gift',
    confirm: ({ isOn }) =>
      isOn ? 'Saved the gift. The promotion is on.' : 'The gift promotion is off.',
  })

export default function Gift() {
  const settings = useLoaderData<typeof loader>()
  return (
    <AdminPage
      title="Gift"
      description="Signed-in members who opt in get a free product with each order that reaches the threshold, while it is in stock."
    >
      <GiftStatus {...settings} />
      <Card className="grid max-w-2xl gap-5">
        <ProductSearch q={settings.q} />
        <GiftForm {...settings} />
      </Card>
    </AdminPage>
  )
}
