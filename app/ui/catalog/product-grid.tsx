import type { ProductCard } from '~/business/catalog/product-cards'
import { toProductPath } from '~/business/core/paths'
import { Badge } from '../badge'
import { joinClasses } from '../class-names'
import { Icon } from '../icon'
import { PriceNotes } from '../law/price-notes'
import { PathLink } from '../path-link'
import { LowestPrice } from '../price'
import { ProductImage } from '../product-image'
import { useTranslator } from '../translate'

type ProductGridProps = {
  products: ProductCard[]
  /** How many pictures are on screen when the page opens. */
  priorityCount?: number
  /** It shares a wide screen with the filters. */
  isNarrow?: boolean
}

export function ProductGrid({ products, priorityCount = 0, isNarrow }: ProductGridProps) {
  return (
    <ul
      className={joinClasses(
        'grid grid-cols-2 gap-x-4 gap-y-8 sm:gap-x-6 md:grid-cols-3',
        !isNarrow && 'lg:grid-cols-4',
      )}
    >
      {products.map((product, index) => (
        <ProductTile key={product.id} product={product} priority={index < priorityCount} />
      ))}
    </ul>
  )
}

function ProductTile({ product, priority }: { product: ProductCard; priority: boolean }) {
  const { name, price, maxPrice, compareAtPrice, soldOut, inCart } = product
  return (
    <li>
      <PathLink to={toProductPath(product.slug)} className="group relative block rounded-card">
        <ProductImage
          image={product.image}
          sizes="(min-width: 64rem) 258px, (min-width: 48rem) 33vw, 50vw"
          priority={priority}
          decorative
          className="w-full rounded-card transition group-hover:shadow-lg"
        />
        <p className="mt-3 leading-snug font-semibold underline-offset-4 group-hover:underline">
          {name}
        </p>
        <p className="mt-1 text-muted">
          <LowestPrice hasHigher={maxPrice > price} amount={price} was={compareAtPrice} />
        </p>
        <PriceNotes {...product} />
        {(soldOut || compareAtPrice !== null || inCart) && <TileBadges {...product} />}
      </PathLink>
    </li>
  )
}

function TileBadges({ soldOut, compareAtPrice, inCart }: ProductCard) {
  const t = useTranslator()
  return (
    <p className="absolute inset-x-2.5 top-2.5 flex flex-wrap gap-1.5">
      {soldOut && <Badge>{t('Sold out')}</Badge>}
      {!soldOut && compareAtPrice !== null && <Badge tone="accent">{t('Sale')}</Badge>}
      {inCart && (
        <Badge tone="brand">
          <Icon name="check" className="size-3.5" /> {t('In cart')}
        </Badge>
      )}
    </p>
  )
}
