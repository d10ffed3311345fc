import type { getHomePage } from '~/business/storefront'
import type { UnpackData } from '~/compose'
import { EmptyState } from '../empty-state'
import type { LayoutData } from '../layout/layout-data'
import { PathLink } from '../path-link'
import { useTranslator } from '../translate'
import { CategoryTiles } from './category-tiles'
import { Hero } from './hero'
import { ProductGrid } from './product-grid'
import { Shelf } from './shelf'

type HomeProps = UnpackData<typeof getHomePage> &
  Pick<LayoutData, 'shop'> & {
    /** Inside another page, which has its own first heading. */
    isPreview?: boolean
  }

export function Home({ shop, hero, featured, categories, isPreview }: HomeProps) {
  const t = useTranslator()
  return (
    <>
      <Hero
        {...hero}
        name={shop.name}
        description={shop.description}
        products={featured}
        Heading={isPreview ? 'p' : 'h1'}
      />
      {featured.length === 0 ? (
        <div className="mt-10">
          <EmptyState title={t('Opening soon')}>
            {t('The first products are on their way.')}
          </EmptyState>
        </div>
      ) : (
        <Shelf title={t('Featured')} action={showLink('/products', t('See everything'))}>
          <ProductGrid products={featured} />
        </Shelf>
      )}
      {categories.length > 0 && (
        <Shelf title={t('Shop by category')} action={showLink('/categories', t('See all'))}>
          <CategoryTiles categories={categories} />
        </Shelf>
      )}
    </>
  )
}

function showLink(path: string, label: string) {
  return (
    <PathLink to={path} className="link shrink-0">
      {label}
    </PathLink>
  )
}
