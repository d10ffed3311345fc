import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeProduct, getProductEditor } from '~/business/admin/products'
import { MAX_PRODUCT_FORM_BYTES } from '~/business/admin/products/product-fields'
import { adminMeta } from '~/ui/admin/admin-meta'
import { ConfirmForm } from '~/ui/admin/confirm-form'
import { EditForm } from '~/ui/admin/edit-form'
import { DetailsFields } from '~/ui/admin/products/details-fields'
import { ProductEditor } from '~/ui/admin/products/product-editor'
import { Button } from '~/ui/button'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta: MetaFunction<typeof loader> = ({ data }) => adminMeta(data?.product.name)

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getProductEditor(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(
    await changeProduct(
      await formFrom(args, { staffBytes: MAX_PRODUCT_FORM_BYTES }),
      await contextFrom(args),
    ),
    args,
    {
      redirectTo: (done) =>
        done.intent === 'delete' ? '/admin/products' : `/admin/products/${done.id}`,
      confirm: ({ intent, name }) =>
        intent === 'delete' ? `Deleted the product ${name}.` : `Saved the details of ${name}.`,
    },
  )

export default function ProductDetails() {
  const { product, details, categories } = useLoaderData<typeof loader>()
  return (
    <ProductEditor product={product}>
      <EditForm intent="update" version={product.version}>
        <DetailsFields details={details} categories={categories} />
        <Button className="justify-self-start">Save</Button>
      </EditForm>
      <hr className="border-line" />
      <ConfirmForm intent="delete" label="Delete product">
        This deletes the product with its variants and stock, for good. Orders keep their copy of
        it. To hide it for a while, make it a draft.
      </ConfirmForm>
    </ProductEditor>
  )
}
