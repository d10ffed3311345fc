import { nameVariant } from '~/business/catalog/product'
import { joinTags, splitTags } from '~/business/catalog/tags'
import { uniqueBy } from '~/business/core/collections'
import { TooMuchMarkup } from '~/business/core/text/markup-limits'
import { sanitizeHtml } from '~/business/core/text/sanitize-html'
import { cleanText } from '../file/clean-text'
import type { ProductState, VariantState } from './product-state'

export type Value = string | number | boolean | Date | null | Value[]

/** `variant` is its name, if the change is to one variant of several. */
export type Change = { field: string; variant: string; from: Value; to: Value }

/** Each thing that can change, as the preview names it, and the form in which it is compared. */
type Aspects<Subject> = Record<string, (subject: Subject) => Value>

const PRODUCT_ASPECTS: Aspects<ProductState> = {
  name: ({ name }) => name,
  status: ({ status }) => status,
  featured: ({ featured }) => featured,
  vendor: ({ vendor }) => vendor,
  tags: ({ tags }) => joinTags(splitTags(tags)),
  category: ({ categories }) => categories.map((path) => path.join(' > ')),
  attributes: ({ attributes }) =>
    attributes.map(({ name, values, hidden }) => [`${name}${hidden ? ' (hidden)' : ''}:`, values]),
  images: ({ images }) => uniqueBy(images, ({ src }) => src).map(({ src, alt }) => [src, alt]),
  options: ({ optionNames }) => optionNames,
  'SEO title': ({ seoTitle }) => seoTitle,
  'SEO description': ({ seoDescription }) => seoDescription.replace(/\s+/g, ' '),
  manufacturer: ({ manufacturer }) => manufacturer,
  'responsible person': ({ responsiblePerson }) => responsiblePerson,
  'safety information': ({ safetyInformation }) => safetyInformation,
  'WooCommerce ID': ({ sourceId }) => sourceId,
}

const VARIANT_ASPECTS: Aspects<VariantState> = {
  SKU: ({ sku }) => sku || null,
  options: ({ optionValues }) => optionValues,
  price: ({ price }) => price,
  'compare-at price': ({ compareAtPrice }) => compareAtPrice || null,
  'sale price': ({ salePrice }) => salePrice,
  'sale starts': ({ saleStartsAt }) => saleStartsAt,
  'sale ends': ({ saleEndsAt }) => saleEndsAt,
  stock: ({ stock }) => stock,
  'back orders': ({ backorder }) => backorder,
  picture: ({ imageSrc }) => imageSrc,
  weight: ({ weight }) => weight,
  contents: ({ netQuantity }) => netQuantity,
  'unit price per': ({ baseQuantity }) => baseQuantity,
  barcode: ({ barcode }) => barcode || null,
  cost: ({ cost }) => cost,
  'tax class': ({ taxClass }) => taxClass,
  taxed: ({ taxable }) => taxable,
  shipped: ({ requiresShipping }) => requiresShipping,
}

/** What differs, ignoring what a trip through a file does to text: line ends, outer spaces, markup. */
export function listChanges(before: ProductState, after: ProductState): Change[] {
  const changes = compare(PRODUCT_ASPECTS, before, after, '')
  const note = (field: string, from: Value, to: Value): number =>
    changes.push({ field, variant: '', from, to })

  const listIds = ({ variants }: ProductState): Value => variants.map(({ id }) => id ?? null)
  if (!isSame(listIds(before), listIds(after))) {
    note('variants', before.variants.map(nameVariant), after.variants.map(nameVariant))
  }
  if (!isSameDescription(before.description, after.description)) {
    note('description', before.description, after.description)
  }
  const oldVariants = new Map(before.variants.map((variant) => [variant.id, variant]))
  for (const variant of after.variants) {
    const old = oldVariants.get(variant.id)
    if (old) changes.push(...compare(VARIANT_ASPECTS, old, variant, nameVariant(old)))
  }
  return changes
}

function isSameDescription(stored: string, imported: string): boolean {
  try {
    return stored === imported || isSame(sanitizeHtml(cleanText(stored)), imported)
  } catch (error) {
    // Stored before there was a limit, which the imported one is within.
    if (error instanceof TooMuchMarkup) return false
    throw error
  }
}

function compare<Subject>(
  aspects: Aspects<Subject>,
  before: Subject,
  after: Subject,
  variant: string,
): Change[] {
  const changes: Change[] = []
  for (const [field, read] of Object.entries(aspects)) {
    const [from, to] = [read(before), read(after)]
    if (!isSame(from, to)) changes.push({ field, variant, from, to })
  }
  return changes
}

function isSame(a: Value | undefined, b: Value | undefined): boolean {
  if (a === b) return true
  if (typeof a === 'string' && typeof b === 'string') return cleanText(a) === cleanText(b)
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime()
  if (!Array.isArray(a) || !Array.isArray(b)) return false
  return a.length === b.length && a.every((item, index) => isSame(item, b[index]))
}
