import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeCartFromProduct } from '~/business/cart'
import { getProductPage } from '~/business/storefront'
import { Breadcrumbs } from '~/ui/catalog/breadcrumbs'
import { findPicture } from '~/ui/catalog/choice'
import { describeProduct } from '~/ui/catalog/describe-product'
import { Gallery } from '~/ui/catalog/gallery'
import { ProductFacts } from '~/ui/catalog/product-facts'
import { PurchasePanel } from '~/ui/catalog/purchase-panel'
import { useChoice } from '~/ui/catalog/use-choice'
import { PageErrors } from '~/ui/form/form-errors'
import { GuaranteeNotice } from '~/ui/law/guarantee-notice'
import { SafetyDetails } from '~/ui/law/safety-details'
import { RichText } from '~/ui/rich-text'
import {
  actionResponse,
  contextFrom,
  formFrom,
  inputFrom,
  keepCart,
  loaderResponseOrThrow,
} from '~/web'

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getProductPage(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(await changeCartFromProduct(await formFrom(args), await contextFrom(args)), args, {
    cookies: keepCart,
    redirectTo: '/cart',
  })

export const meta: MetaFunction<typeof loader> = ({ data, matches }) =>
  data ? describeProduct(matches, data) : []

export default function ProductPage() {
  const page = useLoaderData<typeof loader>()
  const { product, variants } = page
  const choosing = useChoice(page)
  return (
    <>
      <Breadcrumbs trail={product.trail} />
      <div
        key={product.id}
        className="group/choice grid items-start gap-x-14 gap-y-6 *:min-w-0 md:grid-cols-2"
      >
        <Gallery
          images={product.images}
          name={product.name}
          chosenSrc={findPicture(variants, choosing.choice)}
        />
        <div>
          {product.vendor && <p className="eyebrow mb-2">{product.vendor}</p>}
          <h1 className="heading mb-3 text-3xl sm:text-4xl">{product.name}</h1>
          <PurchasePanel page={page} choosing={choosing} />
          <ProductFacts page={page} variant={choosing.choice.variant} />
          <GuaranteeNotice className="mt-5 text-sm" />
          {product.description && (
            <RichText html={product.description} className="mt-7 border-t border-line pt-6" />
          )}
          <SafetyDetails safety={product.safety} />
        </div>
        <PageErrors />
      </div>
    </>
  )
}
