// What the three tabs of a product's editor show, and the page of one variant.
import * as z from 'zod'
import { listCategoryChoices } from '~/business/catalog/category-choices'
import { UPLOAD_LIMITS } from '~/business/catalog/images/uploads'
import type { Context } from '~/business/core/context'
import type { Variant } from '~/business/core/database'
import { lookupId } from '~/business/core/fields'
import { pageNumber } from '~/business/core/paging'
import { requireStaff } from '~/business/core/permissions'
import { toEditableText } from '~/business/core/text/description'
import { toLine } from '~/business/core/text/lines'
import { assign, collect, pipe, withSchema } from '~/compose/with-context'
import { toAttributeRow } from './attribute-rows'
import { findVariantPage, presentOnlyVariant, presentVariants } from './present-variants'
import { toRowKey } from './rearrange'
import { getStoredProduct, type WithProduct } from './stored-product'
import { getStoredVariant } from './stored-variant'
import { columnSet, listOptions, listValueGroups } from './variant-rules'

const productChoice = z.object({ id: lookupId })
const tableChoice = productChoice.extend({ page: pageNumber, columns: columnSet })

function presentHeading({ product }: WithProduct) {
  const { id, version, name, slug, status, variants, images } = product
  return {
    id,
    version,
    name,
    slug,
    status,
    variantCount: variants.length,
    imageCount: images.length,
  }
}

export function presentDetails({ product }: WithProduct) {
  const { name, slug, description, status, featured, categoryId, vendor, tags } = product
  return {
    name: toLine(name),
    slug,
    description: toEditableText(description),
    status,
    featured,
    categoryId,
    vendor: toLine(vendor),
    tags: toLine(tags),
    otherCategoryIds: product.otherCategoryIds,
    attributes: Object.fromEntries(
      product.attributes.map((attribute, index) => [`a${index}`, toAttributeRow(attribute)]),
    ),
    seoTitle: toLine(product.seoTitle),
    seoDescription: toLine(product.seoDescription),
    manufacturer: product.manufacturer,
    responsiblePerson: product.responsiblePerson,
    safetyInformation: product.safetyInformation,
  }
}

function presentOptions({ product }: WithProduct) {
  return listOptions(product).map(({ key, name }) => ({ key, name: toLine(name) }))
}

const getItsProduct = ({ variant }: { variant: Variant }, context: Context) =>
  getStoredProduct({ id: variant.productId }, context)
const getTimeZone = (_: unknown, { shop }: Context): string => shop.timeZone

function presentValueGroups({ product }: WithProduct) {
  return listValueGroups(product).map(({ key, name }) => ({ key, name }))
}

function presentImages({ product }: WithProduct) {
  return product.images.map((image) => ({
    ...image,
    key: toRowKey(image.src),
    alt: toLine(image.alt),
  }))
}

const getUploadLimits = () => UPLOAD_LIMITS

export const getNewProductForm = pipe(requireStaff, collect({ categories: listCategoryChoices }))

export const getProductEditor = pipe(
  requireStaff,
  withSchema(productChoice)(
    pipe(
      assign({ product: getStoredProduct }),
      collect({
        product: presentHeading,
        details: presentDetails,
        categories: listCategoryChoices,
      }),
    ),
  ),
)

export const getVariantsEditor = pipe(
  requireStaff,
  withSchema(tableChoice)(
    pipe(
      assign({ product: getStoredProduct }),
      collect({
        product: presentHeading,
        options: presentOptions,
        variants: presentVariants,
        images: presentImages,
        groups: presentValueGroups,
      }),
    ),
  ),
)

export const getVariantEditor = pipe(
  requireStaff,
  withSchema(z.object({ id: lookupId }))(
    pipe(
      assign({ variant: getStoredVariant }),
      assign({ product: getItsProduct }),
      collect({
        product: presentHeading,
        options: presentOptions,
        variant: presentOnlyVariant,
        page: findVariantPage,
        images: presentImages,
        timeZone: getTimeZone,
      }),
    ),
  ),
)

export const getImagesEditor = pipe(
  requireStaff,
  withSchema(productChoice)(
    pipe(
      assign({ product: getStoredProduct }),
      collect({ product: presentHeading, images: presentImages, limits: getUploadLimits }),
    ),
  ),
)
