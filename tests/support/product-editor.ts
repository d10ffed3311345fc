// Loads a product's admin pages, and sends their forms back as a browser would.
import {
  changeImages,
  changeProduct,
  changeVariants,
  getImagesEditor,
  getProductEditor,
  getVariantsEditor,
} from '~/business/admin/products'
import { toDecimal } from '~/business/core/money/to-decimal'
import { ok } from './shop'

const toText = (value) => String(value ?? '')
const byKey = (rows, toFields) =>
  Object.fromEntries(rows.map((row, index) => [row.key, toFields(row, index)]))

export async function openDetails(shop, id) {
  const { product, details } = await ok(getProductEditor({ id }, await shop.asSystem()))
  const description = details.description.replaceAll('\n', '\r\n')
  const form = { intent: 'update', id, version: product.version, ...details, description }
  return {
    details,
    save: async (edits = {}) => changeProduct({ ...form, ...edits }, await shop.asSystem()),
  }
}

/** `save` takes the edits of each row, in the order shown. */
export async function openVariants(shop, id, page = 1) {
  const context = await shop.asSystem()
  const { product, options, variants, groups, images } = await ok(
    getVariantsEditor({ id, page }, context),
  )
  const toMoney = (amount) =>
    amount === null ? '' : toDecimal(amount, context.shop.currencyDigits)
  const toOptions = (values) => byKey(options, (_, index) => values[index] ?? '')
  const send = async (intent, fields) =>
    changeVariants({ intent, id, version: product.version, ...fields }, await shop.asSystem())
  const toRow = (row, { values = row.optionValues, ...edits } = {}) => ({
    price: toMoney(row.price),
    compareAtPrice: toMoney(row.compareAtPrice),
    sku: row.sku,
    stock: toText(row.stock),
    shownStock: toText(row.stock),
    backorder: toText(row.backorder),
    position: toText(row.position),
    options: toOptions(values),
    ...edits,
  })
  return {
    ...variants,
    groups,
    images,
    send,
    save: (edits = [], fields = {}) =>
      send('updateVariants', {
        ...fields,
        variants: byKey(variants.rows, (row, index) => toRow(row, edits[index])),
      }),
    add: (values, fields = {}) =>
      send('addVariant', { options: toOptions(values), price: '1', ...fields }),
    saveOptions: (edits = [], fields = {}) =>
      send('updateOptions', {
        options: byKey(options, ({ name }, index) => ({ name, ...edits[index] })),
        ...fields,
      }),
  }
}

export async function openImages(shop, id) {
  const { product, images } = await ok(getImagesEditor({ id }, await shop.asSystem()))
  const send = async (intent, fields) =>
    changeImages({ intent, id, ...fields }, await shop.asSystem())
  return {
    images,
    upload: (...files) => send('uploadImages', { files }),
    link: (src, alt = '') => send('linkImage', { src, alt }),
    save: (edits = []) =>
      send('updateImages', {
        version: product.version,
        images: byKey(images, ({ alt }, index) => ({
          alt,
          position: toText(index + 1),
          ...edits[index],
        })),
      }),
  }
}

export function readProduct(shop, id) {
  return shop.db.product.findUniqueOrThrow({
    where: { id },
    include: { variants: { orderBy: { position: 'asc' } } },
  })
}
