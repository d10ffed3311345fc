import type { ActionFunctionArgs, LoaderFunctionArgs, MetaFunction } from '@remix-run/node'
import { useLoaderData } from '@remix-run/react'
import { changeImages, getImagesEditor } from '~/business/admin/products'
import { MAX_UPLOAD_BYTES } from '~/business/catalog/images/uploads'
import { formatCount } from '~/business/core/text/count'
import { adminMeta } from '~/ui/admin/admin-meta'
import { ImagesForm, LinkForm, UploadForm } from '~/ui/admin/products/image-forms'
import { ProductEditor } from '~/ui/admin/products/product-editor'
import { actionResponse, contextFrom, formFrom, inputFrom, loaderResponseOrThrow } from '~/web'

export const meta: MetaFunction<typeof loader> = ({ data }) =>
  adminMeta(data && `Images of ${data.product.name}`)

export const loader = async (args: LoaderFunctionArgs) =>
  loaderResponseOrThrow(await getImagesEditor(inputFrom(args), await contextFrom(args)), args)

export const action = async (args: ActionFunctionArgs) =>
  actionResponse(
    await changeImages(
      await formFrom(args, { staffBytes: MAX_UPLOAD_BYTES }),
      await contextFrom(args),
    ),
    args,
    {
      redirectTo: ({ id }) => `/admin/products/${id}/images`,
      confirm: (done) =>
        done.intent === 'updateImages'
          ? `Saved the images. The product has ${formatCount(done.total, 'image')}.`
          : `Added ${formatCount(done.added, 'image')}.`,
    },
  )

export default function ProductImages() {
  const editor = useLoaderData<typeof loader>()
  return (
    <ProductEditor product={editor.product}>
      {editor.images.length > 0 && <ImagesForm {...editor} />}
      <div className="grid grid-cols-1 items-start gap-6 md:grid-cols-2">
        <UploadForm {...editor} />
        <LinkForm />
      </div>
    </ProductEditor>
  )
}
