import { keepCopies } from '~/business/catalog/images/links'
import { joinTags, splitTags } from '~/business/catalog/tags'
import { TooMuchMarkup } from '~/business/core/text/markup-limits'
import type { FileProduct } from '../file-product'
import { UnusableRow } from '../notes'
import { checkLength } from './check-length'
import { mergeAttributes } from './merge-attributes'
import { mergeCategories } from './merge-categories'
import { mergeImages } from './merge-images'
import { mergeVariants } from './merge-variants'
import type { Merging } from './merging'
import type { ProductState } from './product-state'
import { mergeSourceId } from './source-id'

const CHECKED_TEXTS = [
  'name',
  'description',
  'vendor',
  'tags',
  'manufacturer',
  'responsiblePerson',
  'safetyInformation',
] as const

/** Lays what a file says over a product, leaving alone whatever it says nothing about. */
export function mergeProduct(current: ProductState, part: FileProduct, merging: Merging) {
  const name = part.name ?? current.name
  if (!name) {
    throw new UnusableRow('It matches no product in the shop, and has no name to create one with.')
  }
  const { accepted, optionNames, variants } = mergeVariants(current, part, merging)
  if (variants.length === 0) throw new UnusableRow('It has no variant with a price.')

  const product: ProductState = {
    slug: current.slug,
    sourceId: mergeSourceId(current.sourceId, part),
    name,
    description: mergeDescription(current.description, part),
    seoTitle: part.seoTitle ?? current.seoTitle,
    seoDescription: part.seoDescription ?? current.seoDescription,
    manufacturer: part.manufacturer ?? current.manufacturer,
    responsiblePerson: part.responsiblePerson ?? current.responsiblePerson,
    safetyInformation: part.safetyInformation ?? current.safetyInformation,
    status: part.status ?? current.status,
    featured: part.featured ?? current.featured,
    vendor: part.vendor ?? current.vendor,
    tags: joinTags(part.tags ?? splitTags(current.tags)),
    categories: mergeCategories(current.categories, part, merging),
    attributes: mergeAttributes({ attributes: current.attributes, optionNames }, part, merging),
    optionNames,
    ...mergeImages({ images: current.images, variants }, part, merging),
  }
  for (const field of CHECKED_TEXTS) checkLength(field, product[field])
  for (const option of optionNames) checkLength('option', option)
  checkLength('sku', part.sku)
  return { product: keepCopies(product, current), accepted }
}

function mergeDescription(current: string, { describe }: FileProduct) {
  try {
    return describe?.(current) ?? current
  } catch (error) {
    if (!(error instanceof TooMuchMarkup)) throw error
    throw new UnusableRow(`Its description ${error.message}`)
  }
}
