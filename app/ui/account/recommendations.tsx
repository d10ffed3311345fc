import type { ProductCard } from '~/business/catalog/product-cards'
import { ProductGrid } from '../catalog/product-grid'
import { Shelf } from '../catalog/shelf'

export function Recommendations({ products }: { products: ProductCard[] }) {
  if (products.length === 0) return null
  return (
    <Shelf title="You may also like">
      <ProductGrid products={products} />
    </Shelf>
  )
}
