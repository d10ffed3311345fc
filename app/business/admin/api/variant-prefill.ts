// Lets a program change a variant under the names that it reads it by.
import { toRowKey } from '~/business/admin/products/rearrange'
import { getStoredProduct, type StoredProduct } from '~/business/admin/products/stored-product'
import { listOptions } from '~/business/admin/products/variant-rules'
import { toClockTime } from '~/business/core/clock-time'
import type { ShopFormat } from '~/business/core/shop-schema'
import { composable, fromSuccess, InputError } from '~/compose/with-context'
import { moment } from './cursor'
import { keyRows, type Prefill, type Sent } from './prefill'
import { getVariantRecord } from './products'

export const readProduct = fromSuccess(composable(getStoredProduct))

export const VARIANT_FIELDS = {
  optionValues: 'One for each of the product’s `optionNames`, in their order',
  imageSrc: 'The `src` of one of the product’s images, or null',
  saleStartsAt: 'A time, which counts to the minute, or null',
  saleEndsAt: 'The same',
}

export function toOptionFields({ optionValues, ...sent }: Sent, product: StoredProduct): Sent {
  const options = listOptions(product)
  if (optionValues === undefined) return keyRows(sent, 'options', options)
  if (!Array.isArray(optionValues) || optionValues.length !== options.length) {
    const names = product.optionNames.join(', ') || 'none'
    throw new InputError(`Send a list with one value for each option: ${names}.`, ['optionValues'])
  }
  return {
    ...sent,
    options: Object.fromEntries(options.map(({ key, index }) => [key, optionValues[index]])),
  }
}

function toImageField(src: unknown, { images }: StoredProduct): string {
  if (src === null) return ''
  if (images.some((image) => image.src === src)) return toRowKey(String(src))
  throw new InputError('Add this image to the product first.', ['imageSrc'])
}

function toSaleField(time: unknown, field: string, { timeZone }: ShopFormat): object {
  if (time === null) return {}
  const { data, error } = moment.safeParse(time)
  if (data) return toClockTime(data, timeZone)
  throw new InputError(error.issues[0]?.message ?? '', [field])
}

export function toVariantFields(row: Sent, product: StoredProduct, shop: ShopFormat): Sent {
  const { imageSrc, saleStartsAt, saleEndsAt, ...sent } = toOptionFields(row, product)
  if (imageSrc !== undefined) sent.image = toImageField(imageSrc, product)
  if (saleStartsAt !== undefined) sent.saleStarts = toSaleField(saleStartsAt, 'saleStartsAt', shop)
  if (saleEndsAt !== undefined) sent.saleEnds = toSaleField(saleEndsAt, 'saleEndsAt', shop)
  return sent
}

export const variantPrefill: Record<string, Prefill> = {
  update: {
    optional: 'all',
    alsoTakes: VARIANT_FIELDS,
    async fill(sent, context) {
      const { productId, stock } = await fromSuccess(getVariantRecord)(sent, context)
      const product = await readProduct({ id: productId }, context)
      const unchanged = sent.stock === stock && { shownStock: stock }
      return { ...unchanged, ...toVariantFields(sent, product, context.shop) }
    },
  },
}
