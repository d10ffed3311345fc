import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeVariants, getVariantsEditor } from '~/business/admin/products'
import { MAX_PRODUCT_FORM_BYTES } from '~/business/admin/products/product-fields'
import { adminMeta } from '~/ui/admin/admin-meta'
import { confirmVariants } from '~/ui/admin/products/confirm-variants'
import { AssignImageForm, SaleForm } from '~/ui/admin/products/many-variants-forms'
import { ProductEditor } from '~/ui/admin/products/product-editor'
import { NewVariantForm, OptionsForm, VariantForm } from '~/ui/admin/products/variant-forms'
import { VariantTable } from '~/ui/admin/products/variant-table'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta: MetaFunction<typeof loader> = ({ data }) =>
  adminMeta(data && `Price and stock of ${data.product.name}`)

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getVariantsEditor(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(
    await changeVariants(
      await formFrom(args, { staffBytes: MAX_PRODUCT_FORM_BYTES }),
      await contextFrom(args),
    ),
    args,
    {
      redirectTo: (done) =>
        `/admin/products/${done.id}/variants?page=${'page' in done ? done.page : 1}${'columns' in done ? `&columns=${done.columns}` : ''}`,
      confirm: confirmVariants,
    },
  )

export default function ProductVariants() {
  const editor = useLoaderData<typeof loader>()
  const { product, options, images, variants } = editor
  const [first] = variants.rows
  const hasSeveral = product.variantCount > 1
  return (
    <ProductEditor product={product}>
      {first && !hasSeveral ? (
        <VariantForm
          intent="updateVariants"
          {...{ product, options, images }}
          variant={first}
          timeZone={variants.timeZone}
        />
      ) : (
        <VariantTable {...editor} />
      )}
      {options.length > 0 && <NewVariantForm {...editor} />}
      <OptionsForm {...editor} />
      {hasSeveral && <SaleForm {...editor} />}
      {hasSeveral && images.length > 0 && <AssignImageForm {...editor} />}
    </ProductEditor>
  )
}
