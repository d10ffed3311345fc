import type { listProducts } from '~/business/catalog'
import type { UnpackData } from '~/compose'

export type Listing = UnpackData<typeof listProducts>

export function nameListing({ q, category }: Listing): string {
  if (!q) return category?.name ?? 'All products'
  return category ? `“${q}” in ${category.name}` : `Results for “${q}”`
}

/** One address for every order of the same products. Searches and empty pages have none. */
export function findCanonicalPath({ q, category, page, pageCount }: Listing): string | undefined {
  if (q || page > pageCount) return undefined
  const query = new URLSearchParams({
    ...(category && { category: category.slug }),
    ...(page > 1 && { page: String(page) }),
  }).toString()
  return query ? `/products?${query}` : '/products'
}
