// One variant in a form. A field that is left out stays as it is stored.
import * as z from 'zod'
import type { Variant } from '~/business/core/database'
import { optionalText } from '~/business/core/fields'
import { ifSent } from '~/business/core/if-sent'
import type { ShopFormat } from '~/business/core/shop-schema'
import { keepUntouched } from '~/business/core/text/lines'
import { offerForm, optionValueFields, stock } from './product-fields'
import { rowFields } from './rearrange'
import { keepUntouchedFields } from './shown-values'
import type { StoredProduct } from './stored-product'
import { applyDetails, variantDetailsForm } from './variant-details'
import { listOptions } from './variant-rules'

export function variantRowForm(shop: ShopFormat) {
  const { price, compareAtPrice, sku, backorder } = offerForm(shop).shape
  return z.object({
    price: ifSent(price),
    compareAtPrice: ifSent(compareAtPrice),
    sku: ifSent(sku),
    backorder: ifSent(backorder),
    ...variantDetailsForm(shop).shape,
    ...rowFields,
    options: optionValueFields,
    stock: ifSent(stock),
    shownStock: stock,
    /** From `writeShown`. A program, which sends only what it means to change, needs none. */
    shown: optionalText(1000),
  })
}

export type VariantRow = z.output<ReturnType<typeof variantRowForm>>

/** Leaves the stock as it is: see `storeCounts`. */
export function applyRow(
  stored: Variant,
  row: VariantRow,
  product: StoredProduct,
  shop: ShopFormat,
): Variant {
  const { price = stored.price, backorder = stored.backorder } = row
  const { compareAtPrice = stored.compareAtPrice } = row
  const sku =
    row.sku === undefined ? stored.sku : row.sku && keepUntouched(row.sku, stored.sku ?? '')
  const options = listOptions(product)
  const optionValues = stored.optionValues.map((value, index) => {
    const typed = row.options[options[index]?.key ?? '']
    return typed === undefined ? value : keepUntouched(typed, value)
  })
  const offer = { ...stored, price, compareAtPrice, backorder, sku, optionValues }
  const typed = applyDetails(offer, row, product.images, shop)
  return row.shown ? keepUntouchedFields(typed, stored, row.shown) : typed
}
