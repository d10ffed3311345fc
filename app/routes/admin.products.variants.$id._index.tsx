import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeVariant, getVariantEditor } from '~/business/admin/products'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { confirmVariant } from '~/ui/admin/products/confirm-variants'
import { VariantForm } from '~/ui/admin/products/variant-forms'
import { toPathAfter } from '~/ui/admin/products/variant-paths'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta: MetaFunction<typeof loader> = ({ data }) =>
  adminMeta(data && `${data.product.name}: ${data.variant.name}`)

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getVariantEditor(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeVariant(await formFrom(args), await contextFrom(args)), args, {
    redirectTo: toPathAfter,
    confirm: confirmVariant,
  })

export default function Variant() {
  const { product, variant, page, ...editor } = useLoaderData<typeof loader>()
  return (
    <AdminPage
      key={variant.id}
      title={variant.name || product.name}
      back={{ to: `/admin/products/${product.id}/variants?page=${page}`, label: product.name }}
    >
      <VariantForm intent="update" product={product} variant={variant} {...editor} />
    </AdminPage>
  )
}
