// Prices and options belong to the product's version. Stock does not, since every sale changes it:
// each stock field carries the number that it showed instead.
import { isDeepStrictEqual } from 'node:util'
import * as z from 'zod'
import type { Context, WriteContext } from '~/business/core/context'
import type { Variant } from '~/business/core/database'
import { lookupId } from '~/business/core/fields'
import { pageNumber } from '~/business/core/paging'
import { withShopSchema, type ShopFormat } from '~/business/core/shop-schema'
import { keepUntouched } from '~/business/core/text/lines'
import { claimVersion, version } from '~/business/core/versions'
import {
  assign,
  fail,
  guard,
  InputError,
  pipe,
  tap,
  transaction,
  when,
} from '~/compose/with-context'
import { offerForm, optionValueFields, stock } from './product-fields'
import { hasLostRow, rearrange, rowFields } from './rearrange'
import { storeCounts } from './store-counts'
import { getStoredProduct, storeDerivedFields, type WithProduct } from './stored-product'
import { applyDetails, refuseSale, variantDetailsForm } from './variant-details'
import {
  explainTwin,
  findTwins,
  listOptions,
  toOptionPath,
  toVariantKey,
  type Option,
} from './variant-rules'

function variantsForm(shop: ShopFormat) {
  const row = offerForm(shop).extend({
    ...variantDetailsForm(shop).shape,
    ...rowFields,
    options: optionValueFields,
    shownStock: stock,
  })
  return z.object({ id: lookupId, version, page: pageNumber, variants: z.record(z.string(), row) })
}

type Form = z.output<ReturnType<typeof variantsForm>> & WithProduct
type Row = Form['variants'][string]

/** `planned` holds the variants as they should become, in their order, with stock left as it is. */
type Plan = Form & { planned: Variant[] }

function applyRow(variant: Variant, row: Row, options: Option[]): Variant {
  const { price, compareAtPrice, backorder } = row
  const sku = row.sku && keepUntouched(row.sku, variant.sku ?? '')
  const optionValues = variant.optionValues.map((stored, index) => {
    const typed = row.options[options[index]?.key ?? '']
    return typed === undefined ? stored : keepUntouched(typed, stored)
  })
  return { ...variant, price, compareAtPrice, backorder, sku, optionValues }
}

function planVariants({ product, variants: rows }: Form, { shop }: Context): Variant[] {
  const findRow = (variant: Variant): Row | undefined => rows[toVariantKey(variant)]
  const options = listOptions(product)
  return rearrange(product.variants, findRow).map((variant) => {
    const row = findRow(variant)
    return row ? applyDetails(applyRow(variant, row, options), row, product.images, shop) : variant
  })
}

function changesMoreThanStock({ product, planned, variants: rows }: Plan): boolean {
  const optionKeys = listOptions(product).map(({ key }) => key)
  return (
    !isDeepStrictEqual(planned, product.variants) ||
    hasLostRow(rows, product.variants.map(toVariantKey)) ||
    Object.values(rows).some(({ options }) => hasLostRow(options, optionKeys))
  )
}

const keepsAVariant = ({ planned }: Plan): boolean => planned.length > 0

function checkVariantsDiffer({ product, planned }: Plan) {
  const stored = new Map(product.variants.map(({ id, optionValues }) => [id, optionValues]))
  const [first, ...others] = planned
    .filter(findTwins(planned))
    .filter(({ id, optionValues }) => !isDeepStrictEqual(optionValues, stored.get(id)))
    .map(
      (twin) =>
        new InputError(explainTwin(twin), [
          'variants',
          toVariantKey(twin),
          ...toOptionPath(product),
        ]),
    )
  return first ? fail(first, ...others) : null
}

/** A form without the sale's fields has nowhere to mend it, and its price stands regardless. */
function checkSales(plan: Plan, { now }: Context) {
  const before = new Map(plan.product.variants.map((variant) => [variant.id, variant]))
  const [first, ...others] = plan.planned.flatMap((planned) => {
    const key = toVariantKey(planned)
    const { salePrice, saleStarts, saleEnds } = plan.variants[key] ?? {}
    if ([salePrice, saleStarts, saleEnds].every((field) => field === undefined)) return []
    const stored = before.get(planned.id) ?? planned
    return refuseSale({ planned, stored }, now(), ['variants', key]) ?? []
  })
  return first ? fail(first, ...others) : null
}

async function writeVariants(plan: Plan, context: WriteContext) {
  const isRearranged = plan.planned.some(({ id }, index) => id !== plan.product.variants[index]?.id)
  const planned = new Map(
    plan.planned.map((variant, position) => [
      variant.id,
      isRearranged ? { ...variant, position } : variant,
    ]),
  )
  await context.bulk.lock(
    'Variant',
    plan.product.variants.map(({ id }) => id),
  )
  for (const stored of plan.product.variants) {
    const variant = planned.get(stored.id)
    if (!variant) {
      await context.db.variant.deleteMany({ where: { id: stored.id } })
      continue
    }
    const { id, productId, stock, ...data } = variant
    if (!isDeepStrictEqual(variant, stored))
      await context.db.variant.updateMany({ where: { id }, data })
  }
}

function writeStocks({ planned, variants: rows }: Plan, context: WriteContext) {
  const counts = planned.flatMap((variant) => {
    const key = toVariantKey(variant)
    const row = rows[key]
    const path = ['variants', key, 'stock']
    return row ? { variantId: variant.id, before: row.shownStock, after: row.stock, path } : []
  })
  return storeCounts(counts, { cause: 'edit' }, context)
}

const confirmPage = ({ id, page }: Plan): { id: number; page: number } => ({ id, page })

export const updateVariants = withShopSchema(variantsForm)(
  transaction(
    pipe(
      assign({ product: getStoredProduct }),
      assign({ planned: planVariants }),
      when(changesMoreThanStock, tap(claimVersion('product'))),
      guard(keepsAVariant, () => new InputError('A product needs at least one variant.')),
      tap(checkVariantsDiffer),
      tap(checkSales),
      tap(writeVariants),
      tap(writeStocks),
      when(changesMoreThanStock, tap(storeDerivedFields)),
      confirmPage,
    ),
  ),
)
