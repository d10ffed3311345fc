import type { getListingPage } from '~/business/storefront'
import type { UnpackData } from '~/compose'
import { say, type Wording } from '../translate'

export type Listing = UnpackData<typeof getListingPage>

export function nameListing({ q, correction, category }: Listing): Wording {
  if (!q) return category?.name ?? say('All products')
  const words = correction ?? q
  return category
    ? say('“{words}” in {category}', { words, category: category.name })
    : say('Results for “{words}”', { words })
}

/** Whether it shows less than the whole shop or the whole of one category. */
export function isNarrowed(listing: Listing): boolean {
  return listing.q !== '' || isFiltered(listing)
}

export function isFiltered({ filters }: Listing): boolean {
  const { categories, vendors, options, inStock, minPrice, maxPrice } = filters
  const hasPrice = minPrice !== null || maxPrice !== null
  return categories.length > 1 || vendors.length + options.length > 0 || inStock || hasPrice
}
