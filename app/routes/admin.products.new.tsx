import type { ActionFunctionArgs, LoaderFunctionArgs } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { addProduct, getNewProductForm } from '~/business/admin/products'
import { MAX_PRODUCT_FORM_BYTES } from '~/business/admin/products/product-fields'
import { adminMeta } from '~/ui/admin/admin-meta'
import { AdminPage } from '~/ui/admin/admin-page'
import { DetailsFields } from '~/ui/admin/products/details-fields'
import { OfferFields } from '~/ui/admin/products/offer-fields'
import { Button } from '~/ui/button'
import { Card } from '~/ui/card'
import { IntentForm } from '~/ui/form/intent-form'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta = () => adminMeta('Add product')

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getNewProductForm(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(
    await addProduct(
      await formFrom(args, { staffBytes: MAX_PRODUCT_FORM_BYTES }),
      await contextFrom(args),
    ),
    args,
    {
      redirectTo: ({ id }) => `/admin/products/${id}`,
      confirm: ({ name }) => `Created the product ${name}.`,
    },
  )

export default function NewProduct() {
  return (
    <AdminPage
      title="Add product"
      description="Images and variants come next."
      back={{ to: '/admin/products', label: 'Products' }}
    >
      <IntentForm intent="create">
        <DetailsFields {...useLoaderData<typeof loader>()}>
          <Card title="Price and stock">
            <div className="grid grid-cols-2 gap-4">
              <OfferFields />
            </div>
          </Card>
        </DetailsFields>
        <Button className="justify-self-start">Create product</Button>
      </IntentForm>
    </AdminPage>
  )
}
