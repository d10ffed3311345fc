// What the three tabs of a product's editor show.
import * as z from 'zod'
import { listCategoryChoices } from '~/business/catalog/category-choices'
import { UPLOAD_LIMITS } from '~/business/catalog/images/uploads'
import { nameVariant } from '~/business/catalog/product'
import type { Context } from '~/business/core/context'
import { lookupId } from '~/business/core/fields'
import { countPages, pageNumber, toSlice } from '~/business/core/paging'
import { requireStaff } from '~/business/core/permissions'
import { toEditableText } from '~/business/core/text/description'
import { toLine } from '~/business/core/text/lines'
import { assign, collect, pipe, withSchema } from '~/compose/with-context'
import { toAttributeRow } from './attribute-rows'
import { toRowKey } from './rearrange'
import { getStoredProduct, type WithProduct } from './stored-product'
import { presentVariantDetails } from './variant-details'
import { countVariantsPerPage, listOptions, listValueGroups, toVariantKey } from './variant-rules'

const productChoice = z.object({ id: lookupId })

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

function presentVariants(
  { product, page: wanted }: WithProduct & { page: number },
  context: Context,
) {
  const pageSize = countVariantsPerPage(product)
  const pageCount = countPages(product.variants.length, pageSize)
  const page = Math.min(wanted, pageCount)
  const { skip, take } = toSlice(page, pageSize)
  const rows = product.variants.slice(skip, skip + take).map((variant, index) => ({
    key: toVariantKey(variant),
    name: nameVariant(variant),
    position: skip + index + 1,
    optionValues: variant.optionValues.map(toLine),
    sku: toLine(variant.sku ?? ''),
    price: variant.price,
    compareAtPrice: variant.compareAtPrice,
    stock: variant.stock,
    backorder: variant.backorder,
    ...presentVariantDetails(variant, product.images, context),
  }))
  const hasSale = product.variants.some(({ salePrice }) => salePrice !== null)
  return { rows, page, pageCount, hasSale, timeZone: context.shop.timeZone }
}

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
  withSchema(productChoice.extend({ page: pageNumber }))(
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

export const getImagesEditor = pipe(
  requireStaff,
  withSchema(productChoice)(
    pipe(
      assign({ product: getStoredProduct }),
      collect({ product: presentHeading, images: presentImages, limits: getUploadLimits }),
    ),
  ),
)
