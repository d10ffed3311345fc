// The product forms know an option or a picture by a key. A program names it, as its record does.
import { presentDetails } from '~/business/admin/products/get-editors'
import { toRowKey } from '~/business/admin/products/rearrange'
import type { StoredProduct } from '~/business/admin/products/stored-product'
import { listOptions, listValueGroups, toVariantKey } from '~/business/admin/products/variant-rules'
import type { Context } from '~/business/core/context'
import { lookupId } from '~/business/core/fields'
import { toLine } from '~/business/core/text/lines'
import { isObject, keyRows, type Prefill, type Sent } from './prefill'
import { readProduct, toOptionFields, toVariantFields, VARIANT_FIELDS } from './variant-prefill'

type Fill = (sent: Sent, product: StoredProduct, context: Context) => Sent

/** Each of these forms carries the product's version. */
function withProduct(optional: Prefill['optional'], fill: Fill = (sent) => sent): Prefill {
  return {
    optional,
    async fill(sent, context) {
      const product = await readProduct({ id: lookupId.parse(sent.id) }, context)
      return { version: product.version, ...fill(sent, product, context) }
    },
  }
}

const ATTRIBUTES = {
  attributes: 'A list of `{ name, values, hidden }`, in place of those that it has',
}

function toAttributeFields(sent: Sent): Sent {
  if (!Array.isArray(sent.attributes)) return sent
  const toRow = (row: unknown): unknown =>
    isObject(row) && Array.isArray(row.values) ? { ...row, values: row.values.join('\n') } : row
  return { ...sent, attributes: { ...sent.attributes.map(toRow) } }
}

export const newProductPrefill: Record<string, Prefill> = {
  create: { optional: [], alsoTakes: ATTRIBUTES, fill: toAttributeFields },
}

export const productPrefill: Record<string, Prefill> = {
  update: {
    ...withProduct('all', (sent, product) => {
      const shown = presentDetails({ product })
      const isEchoed = sent.description === product.description
      return {
        ...shown,
        ...toAttributeFields(sent),
        ...(isEchoed && { description: shown.description }),
      }
    }),
    alsoTakes: ATTRIBUTES,
  },
}

export const variantsPrefill: Record<string, Prefill> = {
  updateVariants: {
    ...withProduct(['version'], (sent, product, { shop }) => {
      const variants = product.variants.map(({ id }) => ({
        name: String(id),
        key: toVariantKey({ id }),
      }))
      return keyRows(sent, 'variants', variants, (row) => toVariantFields(row, product, shop))
    }),
    rowsAlsoTake: VARIANT_FIELDS,
  },
  addVariant: {
    ...withProduct(['version'], toOptionFields),
    alsoTakes: { optionValues: VARIANT_FIELDS.optionValues },
  },
  updateOptions: withProduct('all', (sent, product) => {
    const options = listOptions(product).map(({ name, key }) => ({
      name,
      key,
      row: { name: toLine(name) },
    }))
    return keyRows(sent, 'options', options)
  }),
  scheduleSale: withProduct(['version']),
  removeSale: withProduct(['version']),
  assignImage: withProduct(['version'], ({ group, image, ...sent }, product) => ({
    ...sent,
    group: listValueGroups(product).find(({ name }) => name === group)?.key ?? group,
    image: product.images.some(({ src }) => src === image) ? toRowKey(String(image)) : image,
  })),
}

export const imagesPrefill: Record<string, Prefill> = {
  updateImages: withProduct('all', (sent, product) => {
    const images = product.images.map(({ src, alt }) => ({
      name: src,
      key: toRowKey(src),
      row: { alt: toLine(alt) },
    }))
    return keyRows(sent, 'images', images)
  }),
}
