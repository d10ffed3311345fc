import type { MetaDescriptor } from '@remix-run/react'
import { toDecimal } from '~/business/core/money/to-decimal'
import { toProductPath } from '~/business/core/paths'
import { describePage, toAbsoluteUrl } from '../layout/describe-page'
import { findShop, type Matches } from '../layout/layout-data'
import { toChoicePath } from './choice'
import type { ProductPage, Variant } from './product-page'

function nameAvailability({ canBuy, available }: Variant): string {
  if (!canBuy) return 'OutOfStock'
  return available === 0 ? 'BackOrder' : 'InStock'
}

/** The page's `meta`, with schema.org's Product at the prices that anyone pays. Remix escapes it. */
export function describeProduct(
  matches: Matches,
  { product, variants }: ProductPage,
): MetaDescriptor[] {
  const shop = findShop(matches)
  if (!shop) return []
  const { name, seoTitle, images, vendor, attributes } = product
  const description = product.seoDescription || product.summary
  const path = toProductPath(product.slug)
  return [
    ...describePage(matches, {
      title: seoTitle || name,
      isWholeTitle: !!seoTitle,
      description,
      path,
      image: images[0]?.src,
    }),
    {
      'script:ld+json': {
        '@context': 'https://schema.org',
        '@type': 'Product',
        name,
        description,
        url: shop.url + path,
        image: images.map(({ src }) => toAbsoluteUrl(src, shop.url)),
        ...(vendor && { brand: { '@type': 'Brand', name: vendor } }),
        ...(attributes.length > 0 && {
          additionalProperty: attributes.map(({ name, values }) => ({
            '@type': 'PropertyValue',
            name,
            value: values.join(', '),
          })),
        }),
        offers: variants.map((variant) => ({
          '@type': 'Offer',
          name: variant.name,
          ...(variant.sku && { sku: variant.sku }),
          url: shop.url + toChoicePath({ slug: product.slug, variantId: variant.id }),
          ...(variant.saleEndsAt && { validThrough: variant.saleEndsAt }),
          price: toDecimal(variant.price, shop.currencyDigits),
          priceCurrency: shop.currency,
          availability: `https://schema.org/${nameAvailability(variant)}`,
        })),
      },
    },
  ]
}
