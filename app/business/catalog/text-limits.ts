/** The most characters in each text of a product, whether it is typed or imported. */
export const MAX_LENGTHS = {
  name: 500,
  description: 1_000_000,
  vendor: 1000,
  tags: 20_000,
  category: 500,
  option: 2000,
  sku: 500,
}
