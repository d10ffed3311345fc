import type { Quantities } from '~/business/catalog/measures'
import type { Attribute } from '~/business/catalog/product'

/** The names from the top down: `['Bags', 'Leather']`. */
export type CategoryPath = string[]

/** What a file says about a variant. Undefined means that it says nothing, so nothing changes. */
export type FileVariant = {
  row: number
  sku?: string | null
  /** One for each of the product's `optionNames`. */
  optionValues?: string[]
  /** Shopify gives the price and the one struck out, and this shop's export adds a timed sale... */
  price?: number
  compareAtPrice?: number | null
  timedPrice?: number | null
  /** ...WooCommerce gives the regular price and the one in a sale... */
  regularPrice?: number
  salePrice?: number | null
  /** ...and a price list gives what the shopper is to pay. */
  sellingPrice?: number
  saleStartsAt?: Date | null
  saleEndsAt?: Date | null
  /** A count, null for untracked, or the little that is known when the file has no count. */
  stock?: number | null | 'tracked' | 'available'
  /** The count when this shop exported the row, which shows whether anyone has edited `stock`. */
  exportedStock?: number | null
  backorder?: boolean
  imageSrc?: string | null
  weight?: number | null
  barcode?: string | null
  cost?: number | null
  taxClass?: string
  taxable?: boolean
  requiresShipping?: boolean
  quantities?: Quantities
}

/** What a file says about a product. Undefined means that it says nothing, so nothing changes. */
export type FileProduct = {
  row: number
  /** The characters in its rows, by which batches are kept small. */
  size?: number
  /** How the file identifies it: Shopify by handle, WooCommerce by ID or SKU. */
  handle?: string
  foreignId?: string
  sku?: string | null
  /**
   * `variants`: the rows are variants of a product that the shop must already have.
   * `unknown`: a row with no type, which may be a product or one variant of a product.
   */
  scope: 'product' | 'variants' | 'unknown'
  name?: string
  /** Gives the new description. It is put off until needed, so that memory holds each text once. */
  describe?: (current: string) => string
  seoTitle?: string
  seoDescription?: string
  manufacturer?: string
  responsiblePerson?: string
  safetyInformation?: string
  status?: 'active' | 'draft'
  featured?: boolean
  vendor?: string
  /** A bare name is the category of that name, wherever it stands. Empty is none. */
  mainCategory?: CategoryPath | string
  otherCategories?: CategoryPath[]
  /** Added to the categories, whether those come from the file or the shop. */
  collection?: string
  tags?: string[]
  /** All of them. */
  attributes?: Attribute[]
  /** WooCommerce lists a product's options among its attributes. */
  attributesHoldOptions?: boolean
  /** Each replaces the attribute of its name. One without values removes it. */
  metafields?: Attribute[]
  optionNames?: string[]
  images?: { src: string; alt?: string }[]
  variants: FileVariant[]
}

export function listRows(product: FileProduct): number[] {
  return [product.row, ...product.variants.map(({ row }) => row)]
}
