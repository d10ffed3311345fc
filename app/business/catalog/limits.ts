/** The most characters in each text of a product, whether it is typed or imported. */
export const MAX_LENGTHS = {
  name: 500,
  description: 1_000_000,
  vendor: 1000,
  tags: 20_000,
  category: 500,
  option: 2000,
  sku: 500,
  barcode: 100,
  taxClass: 100,
  attributeName: 500,
  attributeValues: 10_000,
  seoTitle: 500,
  seoDescription: 2000,
  manufacturer: 1000,
  responsiblePerson: 1000,
  safetyInformation: 10_000,
}

export const MAX_VARIANTS_PER_PRODUCT = 2048

export const MAX_STOCK = 1_000_000_000

export const MAX_ATTRIBUTES_PER_PRODUCT = 100

export const MAX_CATEGORIES_PER_PRODUCT = 250

/** In grams: a hundred tonnes. */
export const MAX_WEIGHT = 100_000_000
