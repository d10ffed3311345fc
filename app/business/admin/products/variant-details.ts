// What a variant has beside its price and stock. A field that a form lacks stays as it is stored.
import * as z from 'zod'
import { MAX_LENGTHS, MAX_WEIGHT } from '~/business/catalog/limits'
import { findVariantImage, type ProductImage } from '~/business/catalog/product'
import { findSaleState } from '~/business/catalog/sales/sale'
import type { Context } from '~/business/core/context'
import type { Variant } from '~/business/core/database'
import { blankOr, checkbox, optionalText, wholeNumber } from '~/business/core/fields'
import { ifSent } from '~/business/core/if-sent'
import { amount } from '~/business/core/money/fields'
import type { ShopFormat } from '~/business/core/shop-schema'
import { keepUntouched, toLine } from '~/business/core/text/lines'
import { InputError } from '~/compose/with-context'
import { previewReduction } from './preview-reduction'
import { quantityFields } from './quantity-fields'
import { toRowKey } from './rearrange'
import { keepUntouchedEdge, refuseDates, saleEdge, toTypedEdge, type Sale } from './sale-fields'

export function variantDetailsForm(shop: ShopFormat) {
  return z.object({
    salePrice: ifSent(blankOr(amount(shop))),
    saleStarts: saleEdge('start', shop).optional(),
    saleEnds: saleEdge('end', shop).optional(),
    /** The key of one of the product's images. */
    image: ifSent(optionalText(100)),
    weight: ifSent(blankOr(wholeNumber(0, MAX_WEIGHT, 'Enter whole grams, such as 250.'))),
    barcode: ifSent(optionalText(MAX_LENGTHS.barcode)),
    cost: ifSent(blankOr(amount(shop))),
    taxClass: ifSent(optionalText(MAX_LENGTHS.taxClass)),
    taxable: ifSent(checkbox),
    requiresShipping: ifSent(checkbox),
    ...quantityFields,
  })
}

type Typed = z.output<ReturnType<typeof variantDetailsForm>>

export function findImageByKey(images: ProductImage[], key: string): ProductImage | undefined {
  return images.find(({ src }) => toRowKey(src) === key)
}

export function presentVariantDetails(
  variant: Variant,
  images: ProductImage[],
  { shop, now }: Context,
) {
  const { salePrice, weight, cost, taxable, requiresShipping } = variant
  const image = findVariantImage(variant, images)
  return {
    salePrice,
    saleStarts: toTypedEdge('start', variant.saleStartsAt, shop),
    saleEnds: toTypedEdge('end', variant.saleEndsAt, shop),
    saleState: findSaleState(variant, now()),
    image: image ? toRowKey(image.src) : '',
    weight,
    barcode: toLine(variant.barcode ?? ''),
    cost,
    taxClass: toLine(variant.taxClass),
    taxable,
    requiresShipping,
    netQuantity: variant.netQuantity,
    baseQuantity: variant.baseQuantity,
    reduction: previewReduction(variant, shop, now()),
  }
}

/** Emptying the sale price removes the sale, with its dates. */
function applySale(stored: Sale, typed: Typed, shop: ShopFormat): Sale {
  const { salePrice = stored.salePrice } = typed
  if (salePrice === null && stored.salePrice !== null) {
    return { salePrice, saleStartsAt: null, saleEndsAt: null }
  }
  return {
    salePrice,
    saleStartsAt: keepUntouchedEdge(typed.saleStarts, stored.saleStartsAt, shop),
    saleEndsAt: keepUntouchedEdge(typed.saleEnds, stored.saleEndsAt, shop),
  }
}

export function applyDetails(
  stored: Variant,
  typed: Typed,
  images: ProductImage[],
  shop: ShopFormat,
): Variant {
  const { weight = stored.weight, cost = stored.cost, image, barcode, taxClass } = typed
  const { taxable = stored.taxable, requiresShipping = stored.requiresShipping } = typed
  const { netQuantity = stored.netQuantity, baseQuantity = stored.baseQuantity } = typed
  const variant = { ...stored, weight, cost, taxable, requiresShipping, netQuantity, baseQuantity }
  if (image !== undefined) variant.imageSrc = findImageByKey(images, image)?.src ?? null
  if (barcode !== undefined) variant.barcode = keepUntouched(barcode, stored.barcode ?? '') || null
  if (taxClass !== undefined && taxClass !== toLine(stored.taxClass)) {
    variant.taxClass = taxClass.toLowerCase()
  }
  return { ...variant, ...applySale(stored, typed, shop) }
}

/** Only what was changed is judged, so that a sale of last year never stands in the way. */
export function refuseSale(
  { planned, stored }: { planned: Variant; stored: Variant },
  now: Date,
  path: string[],
): InputError | null {
  const refuse = (message: string) => new InputError(message, [...path, 'salePrice'])
  const toTerms = ({ salePrice, saleStartsAt, saleEndsAt }: Sale): string =>
    JSON.stringify([salePrice, saleStartsAt, saleEndsAt])
  const isEdited = toTerms(planned) !== toTerms(stored)
  const { salePrice, price, saleStartsAt, saleEndsAt } = planned
  if (salePrice === null) {
    return isEdited && (saleStartsAt ?? saleEndsAt) ? refuse('Enter the sale’s price.') : null
  }
  const wasLive = ['scheduled', 'running'].includes(findSaleState(stored, now))
  if (salePrice >= price && (isEdited || wasLive)) {
    return refuse('Make this lower than the price, or empty it to remove the sale.')
  }
  return isEdited ? refuseDates(planned, now, path) : null
}
