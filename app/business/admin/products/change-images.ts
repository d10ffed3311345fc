import { isDeepStrictEqual } from 'node:util'
import * as z from 'zod'
import { imageFiles, resizeUploads, storeUploads } from '~/business/catalog/images/uploads'
import type { ProductImage } from '~/business/catalog/product'
import type { WriteContext } from '~/business/core/context'
import { lookupId, optionalText, requiredText } from '~/business/core/fields'
import { requireStaff } from '~/business/core/permissions'
import { keepUntouched } from '~/business/core/text/lines'
import { claimVersion, version } from '~/business/core/versions'
import {
  assign,
  fail,
  InputError,
  match,
  pipe,
  tap,
  transaction,
  when,
  withSchema,
} from '~/compose/with-context'
import { hasLostRow, rearrange, rowFields, toRowKey } from './rearrange'
import { settleProduct } from './settle-products'
import { getStoredProduct, inLockOrder, lockProduct, type WithProduct } from './stored-product'

/** Their three fields each must fit in one form. */
const MAX_IMAGES = 300

const LINK_MESSAGE = 'Enter an address that starts with https:// or http://.'

const alt = optionalText(5000)

const linkForm = z.object({
  id: lookupId,
  src: requiredText(2000, LINK_MESSAGE).refine(
    (src) => /^https?:\/\/\S+$/i.test(src) && URL.canParse(src),
    LINK_MESSAGE,
  ),
  alt,
})

const imagesForm = z.object({
  id: lookupId,
  version,
  images: z.record(z.string(), z.object({ ...rowFields, alt })),
})

type Rows = z.output<typeof imagesForm>
type Plan = WithProduct & { planned: ProductImage[] }

/** The link is stored as it is, and not fetched here. */
function takeLink({ src, alt }: z.output<typeof linkForm>): ProductImage[] {
  return [{ src, alt }]
}

function appendImages({ product, added }: WithProduct & { added: ProductImage[] }) {
  const planned = [...product.images, ...added]
  if (added.some(({ src }) => product.images.some((image) => image.src === src))) {
    return fail(new InputError('The product already has this image.', ['src']))
  }
  if (planned.length <= MAX_IMAGES) return planned
  return fail(new InputError(`A product has at most ${MAX_IMAGES} images.`))
}

function applyRows({ product, images: rows }: WithProduct & Rows): ProductImage[] {
  const findRow = ({ src }: ProductImage) => rows[toRowKey(src)]
  return rearrange(product.images, findRow).map((image) => {
    const row = findRow(image)
    return row ? { ...image, alt: keepUntouched(row.alt, image.alt) } : image
  })
}

function changesImages({ product, planned, images: rows }: Plan & Rows): boolean {
  const keys = product.images.map(({ src }) => toRowKey(src))
  return !isDeepStrictEqual(planned, product.images) || hasLostRow(rows, keys)
}

async function storeImages({ product, planned }: Plan, { db }: WriteContext): Promise<void> {
  await db.product.updateMany({ where: { id: product.id }, data: { images: planned } })
}

async function unlinkRemovedImages({ product, planned }: Plan, { db }: WriteContext) {
  const kept = new Set(planned.map(({ src }) => src))
  for (const { id, imageSrc } of inLockOrder(product.variants)) {
    if (imageSrc === null || kept.has(imageSrc)) continue
    await db.variant.updateMany({ where: { id }, data: { imageSrc: null } })
  }
}

function countImages({ product, planned }: Plan) {
  return {
    id: product.id,
    added: Math.max(0, planned.length - product.images.length),
    total: planned.length,
  }
}

const addToProduct = pipe(
  tap(lockProduct),
  assign({ product: getStoredProduct }),
  assign({ planned: appendImages }),
  tap(storeImages),
  tap(settleProduct),
)

const uploadImages = withSchema(z.object({ id: lookupId, files: imageFiles }))(
  pipe(
    assign({ uploads: resizeUploads }),
    transaction(pipe(assign({ added: storeUploads }), addToProduct, countImages)),
  ),
)

const linkImage = withSchema(linkForm)(
  transaction(pipe(assign({ added: takeLink }), addToProduct, countImages)),
)

const updateImages = withSchema(imagesForm)(
  transaction(
    pipe(
      assign({ product: getStoredProduct }),
      assign({ planned: applyRows }),
      when(
        changesImages,
        pipe(
          tap(claimVersion('product')),
          tap(storeImages),
          tap(unlinkRemovedImages),
          tap(settleProduct),
        ),
      ),
      countImages,
    ),
  ),
)

/** For a program, whose JSON cannot hold a file. */
export const changeImageLinks = pipe(requireStaff, match('intent', { linkImage, updateImages }))

export const changeImages = pipe(
  requireStaff,
  match('intent', { uploadImages, linkImage, updateImages }),
)
