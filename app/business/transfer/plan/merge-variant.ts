import type { FileVariant } from '../file-product'
import { UnusableRow, type Notes } from '../notes'
import { checkLength } from './check-length'
import type { VariantState } from './product-state'

/** Lays one row over the variant that it stands for, or makes a new one of it. */
export function mergeVariant(
  old: VariantState | undefined,
  row: FileVariant,
  notes: Notes,
): VariantState {
  checkLength('sku', row.sku)
  for (const value of row.optionValues ?? []) checkLength('option', value)
  const prices = mergePrices(old, row)
  if (row.stock === 'tracked' && typeof old?.stock !== 'number') {
    notes.warn('Stock is tracked, but the file has no count, so it starts at 0.', row.row)
  }
  if (!old && row.optionValues?.includes('')) notes.warn('An option has no value.', row.row)
  return {
    id: old?.id,
    position: old?.position ?? 0,
    sku: row.sku === undefined ? (old?.sku ?? null) : row.sku,
    optionValues: row.optionValues ?? old?.optionValues ?? [],
    ...prices,
    stock: mergeStock(old?.stock ?? null, row.stock),
    backorder: row.backorder ?? old?.backorder ?? false,
  }
}

function mergePrices(old: VariantState | undefined, row: FileVariant) {
  const oldCompareAt = old?.compareAtPrice ?? null
  const isOnSale = old && oldCompareAt !== null && oldCompareAt > old.price
  const price = row.price ?? row.regularPrice ?? old?.price ?? row.salePrice
  if (typeof price !== 'number') throw new UnusableRow('It has no price.')
  if (row.regularPrice === undefined && row.salePrice === undefined) {
    return {
      price,
      compareAtPrice: row.compareAtPrice === undefined ? oldCompareAt : row.compareAtPrice,
    }
  }

  const regular = row.regularPrice ?? (isOnSale ? oldCompareAt : price)
  const sale = row.salePrice === undefined && isOnSale ? old.price : row.salePrice
  return typeof sale === 'number' && sale < regular
    ? { price: sale, compareAtPrice: regular }
    : { price: regular, compareAtPrice: null }
}

function mergeStock(old: number | null, stock: FileVariant['stock']) {
  if (stock === 'tracked') return old ?? 0
  if (stock === 'available') return old !== null && old > 0 ? old : null
  return stock === undefined ? old : stock
}
