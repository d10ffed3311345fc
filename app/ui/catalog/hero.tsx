import type { ProductCard } from '~/business/catalog/product-cards'
import type { Picture } from '~/business/core/appearance/appearance'
import { toProductPath } from '~/business/core/paths'
import { styleButton } from '../button'
import { Icon } from '../icon'
import { PathLink } from '../path-link'
import { ProductImage } from '../product-image'
import { useTranslator } from '../translate'

const MAX_HEADLINE_LENGTH = 60

type HeroProps = {
  name: string
  description: string
  headline: string
  picture: Picture | null
  products: ProductCard[]
  Heading: 'h1' | 'p'
}

/** Without a headline, a short description makes one; a long one goes under the shop's name. */
export function Hero({ name, description, headline, picture, products, Heading }: HeroProps) {
  const t = useTranslator()
  const title = headline || (description.length <= MAX_HEADLINE_LENGTH && description) || name
  return (
    <section className="grid items-center gap-8 rounded-3xl bg-fill p-6 text-on-fill **:outline-on-fill sm:p-10 md:grid-cols-[5fr_6fr] lg:gap-12 lg:p-14">
      <div className="min-w-0">
        {title !== name && <p className="eyebrow mb-4 text-on-fill">{name}</p>}
        <Heading className="heading text-4xl leading-[1.1] lg:text-[3.25rem]">{title}</Heading>
        {description && description !== title && <p className="mt-4 text-lg">{description}</p>}
        {products.length > 0 && (
          <PathLink
            to="/products"
            className={styleButton({ variant: 'secondary', size: 'lg', className: 'mt-7' })}
          >
            {t('Start shopping')} <Icon name="arrowRight" />
          </PathLink>
        )}
      </div>
      {picture ? (
        <ProductImage
          image={{ ...picture, alt: '' }}
          sizes="(min-width: 48rem) 560px, 85vw"
          priority
          className="aspect-4/3! w-full rounded-card object-cover!"
        />
      ) : (
        <ProductCollage products={products} />
      )}
    </section>
  )
}

function ProductCollage({ products }: Pick<HeroProps, 'products'>) {
  const pictured = products.filter((product) => product.image)
  const shown = pictured.slice(0, pictured.length < 3 ? 1 : 3)
  return (
    <div className="grid grid-cols-3 gap-3 empty:hidden">
      {shown.map(({ id, slug, name, image }) => (
        <PathLink
          key={id}
          to={toProductPath(slug)}
          aria-label={name}
          className="rounded-card first:col-span-2 first:row-span-2 only:col-span-3"
        >
          <ProductImage image={image} sizes="(min-width: 48rem) 350px, 60vw" priority decorative />
        </PathLink>
      ))}
    </div>
  )
}
