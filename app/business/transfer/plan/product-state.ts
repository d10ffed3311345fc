import type { Attribute, ProductImage } from '~/business/catalog/product'
import type { Variant } from '~/business/core/database'
import type { CategoryPath } from '../file-product'

/** Its `id` is missing until it is saved. */
export type VariantState = Omit<Variant, 'id' | 'productId' | 'updatedAt'> & { id?: number }

/** All of a product that a file can carry. */
export type ProductState = {
  slug: string
  sourceId: string | null
  name: string
  description: string
  seoTitle: string
  seoDescription: string
  manufacturer: string
  responsiblePerson: string
  safetyInformation: string
  status: 'active' | 'draft'
  featured: boolean
  vendor: string
  tags: string
  /** The main one first. */
  categories: CategoryPath[]
  attributes: Attribute[]
  optionNames: string[]
  images: ProductImage[]
  variants: VariantState[]
}

export function createBlankProduct(slug: string): ProductState {
  return {
    slug,
    sourceId: null,
    name: '',
    description: '',
    seoTitle: '',
    seoDescription: '',
    manufacturer: '',
    responsiblePerson: '',
    safetyInformation: '',
    status: 'active',
    featured: false,
    vendor: '',
    tags: '',
    categories: [],
    attributes: [],
    optionNames: [],
    images: [],
    variants: [],
  }
}

/** Enough of a product in the shop to recognise it in a file that has no handles. */
export type KnownProduct = {
  slug: string
  name: string
  sourceId: string | null
  hasOptions: boolean
  skus: string[]
}
