// What the API answers. Each export is a schema of the OpenAPI document, under the same name.
// The compiler and the tests hold replies to these, so no request pays for checking one.
import * as z from 'zod'
import { LISTING_SORTS } from '~/business/catalog/listing-query'
import { amount, flag, integer, text, time } from './reply-fields'

const currency = text.describe('An ISO 4217 code')
const available = integer.nullable().describe('Units in stock, or null where stock is not tracked')

export const Failure = z.object({
  success: z.literal(false),
  errors: z.array(z.object({ name: text, message: text, path: z.array(text) })),
})

export const Image = z.object({
  src: text,
  alt: text,
  width: integer.optional(),
  height: integer.optional(),
})

export const Coupon = z.object({
  code: text,
  kind: z.enum(['percentage', 'fixed', 'freeShipping']),
  value: integer.describe('Parts per million of the price, an amount, or 0 for free shipping'),
  minimumSpend: amount,
  categoryId: integer.nullable(),
  productIds: z.array(integer).describe('Empty unless it is limited to chosen products'),
})

const shippingWaived = amount.describe('What shipping would have cost without the coupon')

export const Address = z.object({
  name: text,
  line1: text,
  line2: text,
  city: text,
  region: text.describe('A code, where the country has a list of regions and it is in it'),
  postalCode: text,
  country: text,
  district: text.optional(),
  company: text.optional(),
  phone: text.optional(),
  vatNumber: text.optional(),
})

export const AddressFormat = z.object({
  country: text,
  fields: z.array(
    z.object({
      part: z.enum(['district', 'city', 'region', 'postalCode']),
      kind: text.describe('What the country calls it, such as `state` or `zip`'),
      required: flag,
    }),
  ),
  regions: z.array(z.object({ code: text, name: text })),
  postalCodeExample: text,
})

export const Totals = z.object({
  subtotal: amount,
  discount: amount,
  shipping: amount,
  tax: amount,
  total: amount,
})

const taxRate = integer.describe('In parts per million: 19% is 190000')

export const TaxAtRate = z.object({
  rate: taxRate,
  percentage: text.describe('The rate as the shop’s locale writes it'),
  net: integer.describe('What is charged at this rate, shipping included, without its tax'),
  tax: amount,
})

const quantity = z.object({ value: z.number(), unit: text.describe('Such as `kg`, `ml` or `m2`') })

const measure = z
  .object({ net: quantity, base: quantity, price: amount.describe('What `base` of it costs') })
  .nullable()
  .describe('Null unless the shop shows prices by measure, and this has one')

const compareAtPrice = amount
  .nullable()
  .describe(
    'To strike through. Where the shop shows prior prices, the lowest of the 30 days before the reduction',
  )

export const ProductCard = z.object({
  id: integer,
  slug: text,
  name: text,
  image: Image.nullable(),
  price: amount,
  maxPrice: amount,
  compareAtPrice,
  measure,
  soldOut: flag,
  inCart: flag,
})

const categoryLink = z.object({ id: integer, slug: text, name: text })

export const Facet = z.object({
  kind: z.enum(['category', 'vendor', 'option', 'inStock', 'price']),
  name: text.describe('That of an option or attribute, and otherwise the kind'),
  values: z.array(
    z.object({
      value: text.describe('What to send. A price band is `minPrice-maxPrice`.'),
      label: text,
      depth: integer.describe('How many categories are above it'),
      count: integer.describe('The `total` with this as the only value chosen for this name'),
      chosen: flag,
    }),
  ),
  omitted: integer.describe('How many rarer values were left out'),
})

export const Filters = z.object({
  categories: z.array(categoryLink),
  vendors: z.array(text),
  options: z.array(z.object({ name: text, values: z.array(text) })),
  inStock: flag,
  minPrice: amount.nullable(),
  maxPrice: amount.nullable(),
})

export const Listing = z.object({
  products: z.array(
    ProductCard.extend({ nearest: flag.describe('It has only some of the words') }),
  ),
  total: integer.describe('The full matches, or where there are none, the nearest products'),
  fullMatches: integer,
  facets: z.array(Facet),
  filters: Filters,
  q: text,
  correction: text.nullable().describe('What was searched for instead of `q`'),
  asTyped: flag,
  category: categoryLink
    .extend({
      description: text,
      ancestors: z.array(categoryLink).describe('From the top down'),
      children: z.array(categoryLink).describe('Those with something on sale'),
    })
    .nullable(),
  sort: z.enum(LISTING_SORTS),
  page: integer,
  pageCount: integer,
})

export const Product = z.object({
  id: integer,
  slug: text,
  name: text,
  summary: text,
  description: text.describe('Sanitised HTML'),
  vendor: text,
  optionNames: z.array(text),
  images: z.array(Image),
  attributes: z.array(z.object({ name: text, values: z.array(text) })),
  seoTitle: text,
  seoDescription: text,
  safety: z
    .object({ manufacturer: text, responsiblePerson: text, safetyInformation: text })
    .nullable()
    .describe('Null unless the shop shows these'),
  categoryId: integer.nullable().describe('The main category'),
  category: z.object({ slug: text, name: text }).nullable(),
  trail: z
    .array(z.object({ slug: text, name: text }))
    .describe('From the top down to the main category'),
  categoryIds: z.array(integer).describe('Every category that it is in, and all above them'),
})

export const Variant = z.object({
  id: integer,
  sku: text.nullable(),
  name: text,
  optionValues: z.array(text),
  price: amount,
  priceWithDiscount: amount,
  compareAtPrice,
  measure,
  saleEndsAt: time.nullable().describe('When the sale that is running ends'),
  imageSrc: text.nullable().describe('The `src` of one of the product’s images'),
  weight: integer.nullable().describe('In grams'),
  barcode: text.nullable(),
  taxClass: text.describe('A code. Empty is the standard class'),
  taxable: flag,
  requiresShipping: flag,
  available,
  canBuy: flag,
  inCart: integer,
})

export const ProductPage = z.object({
  product: Product,
  coupon: Coupon.nullable().describe('Null if none was named, or it cannot be used'),
  variants: z.array(Variant),
})

const line = z.object({
  variantId: integer,
  slug: text,
  name: text,
  variantName: text,
  sku: text.nullable(),
  quantity: integer,
  unitPrice: amount,
  discount: amount,
  taxRate,
  tax: amount,
  total: amount,
  requiresShipping: flag,
})

export const CartLine = line.extend({
  measure,
  productId: integer,
  image: Image.nullable(),
  available,
  canBuy: flag,
})

export const Cart = z.object({
  token: text,
  ordered: flag,
  currency,
  pricesIncludeTax: flag,
  lines: z.array(CartLine),
  couponCode: text.nullable(),
  shipsFree: flag.describe('The coupon makes every shipping method free'),
  shippingWaived,
  coupon: Coupon.nullable(),
  email: text.nullable(),
  address: Address.nullable(),
  billingAddress: Address.nullable(),
  note: text,
  needsShipping: flag,
  shippingMethods: z.array(
    z.object({
      id: integer,
      name: text,
      price: amount,
      freeFrom: amount.nullable(),
      minDays: integer.nullable().describe('Working days on the way'),
      maxDays: integer.nullable(),
      pickupPlace: text.nullable().describe('Null for a method that delivers'),
      pickupInstructions: text.nullable(),
    }),
  ),
  shippingMethodId: integer.nullable(),
  totals: Totals,
  taxes: z.array(TaxAtRate),
  notices: z.array(
    z.object({
      kind: z.enum(['removed', 'stock', 'coupon', 'merged', 'shipping', 'tax', 'address']),
      message: text,
      variantId: integer.optional(),
    }),
  ),
})

export const OrderLine = line.extend({
  imageSrc: text.nullable(),
  gift: flag,
  refundedQuantity: integer,
  shippedQuantity: integer,
})

const delivery = z.enum(['parcel', 'pickup', 'none'])

export const Shipment = z.object({
  number: integer.describe('Within its order, from 1'),
  createdAt: time,
  delivery,
  carrier: text.nullable(),
  trackingNumber: text.nullable(),
  trackingUrl: text.nullable(),
  lines: z.array(
    line.pick({ variantId: true, sku: true, name: true, variantName: true, quantity: true }),
  ),
})

export const Order = z.object({
  token: text,
  number: integer,
  status: z.enum(['awaiting_payment', 'paid', 'shipped', 'cancelled', 'refunded']),
  createdAt: time,
  email: text,
  address: Address,
  addressLines: z.array(text),
  billingAddress: Address.nullable().describe('Null where it is `address`'),
  billingAddressLines: z.array(text),
  note: text,
  notices: z.array(z.object({ kind: z.enum(['address']), message: text })),
  currency,
  currencyDigits: integer,
  pricesIncludeTax: flag,
  taxRate: integer.describe('Of the standard class at its address, in parts per million'),
  lines: z.array(OrderLine),
  totals: Totals,
  taxes: z.array(TaxAtRate),
  refunded: amount,
  couponCode: text.nullable(),
  shippingWaived,
  shippingMethod: text.describe('Empty if there was nothing to ship'),
  delivery,
  pickupPlace: text.nullable(),
  pickupInstructions: text.nullable(),
  paymentMethod: z.enum(['manual', 'stripe', 'test']),
  paymentInstructions: text.nullable(),
  paymentUrl: z.string().nullable(),
  paymentPending: z.boolean(),
  canRestoreCart: z.boolean(),
  payBy: time.nullable(),
  expectedShippingDate: z.iso.date().nullable(),
  estimatedArrival: z.object({ from: z.iso.date(), to: z.iso.date() }).nullable(),
  shippedAt: time.nullable().describe('Null until the last shipment has left'),
  trackingNumber: text.nullable().describe('The newest of its shipments’'),
  shipments: z.array(Shipment),
})

export const CartOrOrder = z.discriminatedUnion('intent', [
  Cart.extend({
    intent: z.enum([
      'add',
      'setQuantity',
      'remove',
      'applyCoupon',
      'removeCoupon',
      'clear',
      'setAddress',
      'setShipping',
    ]),
  }),
  Order.extend({ intent: z.literal('place') }),
])
