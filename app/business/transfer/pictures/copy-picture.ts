import { isDeepStrictEqual } from 'node:util'
import { replaceLinks, toCopySrc } from '~/business/catalog/images/links'
import { resizeUploads, storeUploads, type Upload } from '~/business/catalog/images/uploads'
import { publishProduct } from '~/business/catalog/publish-products'
import type { Context, WriteContext } from '~/business/core/context'
import type { PictureCopy } from '~/business/core/database'
import type { Unreached } from '~/business/core/ports/internet'
import { assign, fail, InputError, pipe, recover, tap, transaction } from '~/compose/with-context'
import { takeTurns } from '../take-turns'

export type Downloaded = PictureCopy & { download: { bytes: Uint8Array<ArrayBuffer> } | Unreached }
type Resized = PictureCopy & { uploads: Upload[] }

function takeFile({ link, download }: Downloaded) {
  if ('problem' in download) return fail(new InputError(download.problem))
  const name = link.split(/[?#]/)[0]?.split('/').at(-1)
  return [new File([download.bytes], name || link)]
}

/** An earlier run may have stored it, for another product or before it was interrupted. */
async function storeCopy({ id, uploads }: Resized, context: WriteContext): Promise<void> {
  await context.db.image.deleteMany({ where: { id } })
  const renamed = uploads.map(({ image, copies }) => ({
    image,
    copies: copies.map((copy) => ({ ...copy, id })),
  }))
  await storeUploads({ uploads: renamed }, context)
}

/** The product is read under its lock, so an edit made during the download is kept. */
async function pointAtCopy(id: number, { link, uploads }: Resized, context: WriteContext) {
  const { db } = context
  await db.product.updateMany({ where: { id }, data: { version: { increment: 1 } } })
  const stored = await db.product.findUnique({
    where: { id },
    select: { images: true, description: true },
  })
  if (!stored) return
  const copy = { ...uploads[0]?.image, src: toCopySrc(link) }
  const { images, description } = replaceLinks({ ...stored, variants: [] }, (each) =>
    each === link ? copy : undefined,
  )
  if (isDeepStrictEqual({ images, description }, stored)) return
  await db.product.updateMany({ where: { id }, data: { images, description } })
  // One by one and by id, as a checkout locks them.
  const where = { productId: id, imageSrc: link }
  for (const variant of await db.variant.findMany({ where, orderBy: { id: 'asc' } })) {
    await db.variant.updateMany({ where: { id: variant.id }, data: { imageSrc: copy.src } })
  }
  await publishProduct({ id }, context)
}

/** A size chart may stand in thousands of products, so each has its own transaction. */
async function pointProductsAtCopy(picture: Resized, { transact }: Context): Promise<void> {
  for await (const id of takeTurns(picture.productIds)) {
    await transact((context) => pointAtCopy(id, picture, context))
  }
}

async function markCopied({ id }: PictureCopy, { db }: WriteContext): Promise<void> {
  await db.pictureCopy.updateMany({ where: { id }, data: { status: 'copied' } })
}

async function markFailed({ message }: Error, { id }: PictureCopy, { transact }: Context) {
  await transact(({ db }) =>
    db.pictureCopy.updateMany({ where: { id }, data: { status: 'failed', problem: message } }),
  )
}

/** A picture that cannot be copied stays a link, and its row says why. */
export const copyPicture = recover(
  pipe(
    assign({ files: takeFile }),
    assign({ uploads: resizeUploads }),
    tap(transaction(storeCopy)),
    tap(pointProductsAtCopy),
    transaction(markCopied),
  ),
  { InputError: markFailed },
)
