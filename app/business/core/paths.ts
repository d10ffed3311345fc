// Where the shop shows a product, a category or a page. A slug may be in any script.
export const toProductPath = (slug: string): string => `/products/${encodeURIComponent(slug)}`
export const toCategoryPath = (slug: string): string =>
  `/products?category=${encodeURIComponent(slug)}`
export const toPagePath = (slug: string): string => `/pages/${encodeURIComponent(slug)}`

export const TO_PATH = { product: toProductPath, category: toCategoryPath, page: toPagePath }
