// Prices and options belong to the product's version. Stock does not, since every sale changes it:
// each stock field carries the number that it showed instead.
import { isDeepStrictEqual } from 'node:util'
import * as z from 'zod'
import type { Context, WriteContext } from '~/business/core/context'
import type { Variant } from '~/business/core/database'
import { lookupId } from '~/business/core/fields'
import { pageNumber } from '~/business/core/paging'
import { withShopSchema, type ShopFormat } from '~/business/core/shop-schema'
import { claimVersion, version } from '~/business/core/versions'
import {
  all,
  assign,
  fail,
  guard,
  InputError,
  map,
  mergeObjects,
  named,
  pipe,
  tap,
  transaction,
  when,
} from '~/compose/with-context'
import { refuseQuantities } from './quantity-fields'
import { hasLostRow, rearrange } from './rearrange'
import { wasShown } from './shown-values'
import { storeCounts, type Count } from './store-counts'
import { settleProduct, touchProduct } from './settle-products'
import { holdProduct, type WithProduct } from './stored-product'
import { refuseSale } from './variant-details'
import { applyRow, variantRowForm, type VariantRow } from './variant-row'
import {
  columnSet,
  explainTwin,
  findTwins,
  listOptions,
  toOptionPath,
  toVariantKey,
} from './variant-rules'

function variantsForm(shop: ShopFormat) {
  const variants = z.record(z.string(), variantRowForm(shop))
  return z.object({ id: lookupId, version, page: pageNumber, columns: columnSet, variants })
}

export interface Rows {
  /** The product's. Without a version, the edit suits any. */
  id: number
  version?: number
  variants: Record<string, VariantRow>
  /** Where a variant's fields stand in the form. */
  toPath?: (variant: Variant) => string[]
}

type Form = Required<Rows> & WithProduct

/** `planned` holds the variants as they should become, in their order, with stock left as it is. */
type Plan = Form & { planned: Variant[] }

const toRowPath = (variant: Variant): string[] => ['variants', toVariantKey(variant)]

function fillIn(rows: Rows & WithProduct): Form {
  return {
    ...rows,
    version: rows.version ?? rows.product.version,
    toPath: rows.toPath ?? toRowPath,
  }
}

function planVariants({ product, variants: rows }: Form, { shop }: Context): Variant[] {
  function findMove(variant: Variant): VariantRow | undefined {
    const row = rows[toVariantKey(variant)]
    return row && wasShown(row.shown, 'position', row.position) ? { ...row, position: null } : row
  }
  return rearrange(product.variants, findMove).map((variant) => {
    const row = rows[toVariantKey(variant)]
    return row ? applyRow(variant, row, product, shop) : variant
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

function listCounts({ planned, variants: rows, toPath }: Plan): Count[] {
  return planned.flatMap((variant) => {
    const { stock: after, shownStock: before = null } = rows[toVariantKey(variant)] ?? {}
    if (after === undefined || after === before) return []
    return { variantId: variant.id, before, after, path: [...toPath(variant), 'stock'] }
  })
}

const changesStock = (plan: Plan): boolean => listCounts(plan).length > 0
const keepsAVariant = ({ planned }: Plan): boolean => planned.length > 0

function checkVariantsDiffer({ product, planned, toPath }: Plan) {
  const stored = new Map(product.variants.map(({ id, optionValues }) => [id, optionValues]))
  const [first, ...others] = planned
    .filter(findTwins(planned))
    .filter(({ id, optionValues }) => !isDeepStrictEqual(optionValues, stored.get(id)))
    .map((twin) => new InputError(explainTwin(twin), [...toPath(twin), ...toOptionPath(product)]))
  return first ? fail(first, ...others) : null
}

function checkQuantities({ planned, toPath }: Plan) {
  const [first, ...others] = planned.flatMap(
    (variant) => refuseQuantities(variant, toPath(variant)) ?? [],
  )
  return first ? fail(first, ...others) : null
}

/** A form without the sale's fields has nowhere to mend it, and its price stands regardless. */
function checkSales(plan: Plan, { now }: Context) {
  const before = new Map(plan.product.variants.map((variant) => [variant.id, variant]))
  const [first, ...others] = plan.planned.flatMap((planned) => {
    const { salePrice, saleStarts, saleEnds } = plan.variants[toVariantKey(planned)] ?? {}
    if ([salePrice, saleStarts, saleEnds].every((field) => field === undefined)) return []
    const stored = before.get(planned.id) ?? planned
    return refuseSale({ planned, stored }, now(), plan.toPath(planned)) ?? []
  })
  return first ? fail(first, ...others) : null
}

async function writeVariants(plan: Plan, { db }: WriteContext): Promise<void> {
  const isRearranged = plan.planned.some(({ id }, index) => id !== plan.product.variants[index]?.id)
  const planned = new Map(
    plan.planned.map((variant, position) => [
      variant.id,
      isRearranged ? { ...variant, position } : variant,
    ]),
  )
  for (const stored of plan.product.variants) {
    const variant = planned.get(stored.id)
    if (!variant) {
      await db.variant.deleteMany({ where: { id: stored.id } })
      continue
    }
    const { id, productId, stock, updatedAt, ...data } = variant
    if (!isDeepStrictEqual(variant, stored)) await db.variant.updateMany({ where: { id }, data })
  }
}

function writeCounts(plan: Plan, context: WriteContext) {
  return storeCounts(listCounts(plan), { cause: 'edit' }, context)
}

function tallyChanges(plan: Plan) {
  const { id, product, planned } = plan
  const counted = new Set(listCounts(plan).map(({ variantId }) => variantId))
  const kept = new Set(planned.map((variant) => variant.id))
  const stored = product.variants.filter((variant) => kept.has(variant.id))
  const changed = planned.filter(
    (variant, index) => counted.has(variant.id) || !isDeepStrictEqual(variant, stored[index]),
  )
  return { id, changed: changed.length, removed: product.variants.length - planned.length }
}

export const saveRows = named(
  'saveRows',
  pipe(
    assign({ product: holdProduct }),
    fillIn,
    assign({ planned: planVariants }),
    when(changesMoreThanStock, tap(claimVersion('product'))),
    guard(keepsAVariant, () => new InputError('A product needs at least one variant.')),
    tap(checkVariantsDiffer),
    tap(checkSales),
    tap(checkQuantities),
    tap(writeVariants),
    tap(writeCounts),
    when(changesStock, tap(touchProduct)),
    when(changesMoreThanStock, tap(settleProduct)),
    tallyChanges,
  ),
)

const keepView = ({ page, columns }: { page: number; columns: string }) => ({ page, columns })

export const updateVariants = withShopSchema(variantsForm)(
  map(all(transaction(saveRows), keepView), mergeObjects),
)
