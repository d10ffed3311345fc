import type { ProductCard } from '~/business/catalog/product-cards'
import { styleButton } from '../button'
import { Icon } from '../icon'
import { PathLink } from '../path-link'
import { toProductPath } from '../paths'
import { ProductImage } from '../product-image'

const MAX_HEADLINE_LENGTH = 60

type HeroProps = { name: string; description: string; products: ProductCard[] }

/** A short description makes the headline; a long one goes under the shop's name. */
export function Hero({ name, description, products }: HeroProps) {
  const isHeadline = description !== '' && description.length <= MAX_HEADLINE_LENGTH
  const pictured = products.filter((product) => product.image)
  const shown = pictured.slice(0, pictured.length < 3 ? 1 : 3)
  return (
    <section className="grid items-center gap-8 rounded-3xl bg-brand-strong p-6 text-white **:outline-white sm:p-10 md:grid-cols-[5fr_6fr] lg:gap-12 lg:p-14">
      <div className="min-w-0">
        {isHeadline && <p className="eyebrow mb-4 text-brand-soft">{name}</p>}
        <h1 className="heading text-4xl leading-[1.1] lg:text-[3.25rem]">
          {isHeadline ? description : name}
        </h1>
        {!isHeadline && description && (
          <p className="mt-4 text-lg text-brand-soft">{description}</p>
        )}
        {products.length > 0 && (
          <PathLink
            to="/products"
            className={styleButton({ variant: 'secondary', size: 'lg', className: 'mt-7' })}
          >
            Start shopping <Icon name="arrowRight" />
          </PathLink>
        )}
      </div>
      <div className="grid grid-cols-3 gap-3">
        {shown.map(({ id, slug, name, image }) => (
          <PathLink
            key={id}
            to={toProductPath(slug)}
            aria-label={name}
            className="rounded-card first:col-span-2 first:row-span-2 only:col-span-3"
          >
            <ProductImage
              image={image}
              sizes="(min-width: 48rem) 350px, 60vw"
              priority
              decorative
            />
          </PathLink>
        ))}
      </div>
    </section>
  )
}
