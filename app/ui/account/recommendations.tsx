import type { ProductCard } from '~/business/catalog/product-cards'
import { ProductGrid } from '../catalog/product-grid'
import { Shelf } from '../catalog/shelf'
import { useTranslator } from '../translate'

export function Recommendations({ products }: { products: ProductCard[] }) {
  const t = useTranslator()
  if (products.length === 0) return null
  return (
    <Shelf title={t('You may also like')}>
      <ProductGrid products={products} />
    </Shelf>
  )
}
