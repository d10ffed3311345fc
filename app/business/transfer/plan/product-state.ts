export type VariantState = {
  /** Missing until it is saved. */
  id?: number
  position: number
  sku: string | null
  optionValues: string[]
  price: number
  compareAtPrice: number | null
  stock: number | null
  backorder: boolean
}

/** All of a product that a file can carry. */
export type ProductState = {
  slug: string
  sourceId: string | null
  name: string
  description: string
  status: 'active' | 'draft'
  featured: boolean
  vendor: string
  tags: string
  category: string | null
  optionNames: string[]
  images: { src: string; alt: string; width?: number; height?: number }[]
  variants: VariantState[]
}

export function createBlankProduct(slug: string): ProductState {
  return {
    slug,
    sourceId: null,
    name: '',
    description: '',
    status: 'active',
    featured: false,
    vendor: '',
    tags: '',
    category: null,
    optionNames: [],
    images: [],
    variants: [],
  }
}
