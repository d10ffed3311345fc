import type { FileVariant } from '../file-product'
import { checkLength } from './check-length'
import { mergePrices, orKeep } from './merge-prices'
import type { Merging } from './merging'
import type { VariantState } from './product-state'
import { DAMAGE_UNDONE, isDamagedFrom, isRounded, looksDamaged } from './spreadsheet-damage'

/** Lays one row over the variant that it stands for, or makes a new one of it. */
export function mergeVariant(
  old: VariantState | undefined,
  row: FileVariant,
  merging: Merging,
): VariantState {
  const warn = (message: string): void => merging.notes.warn(message, row.row)
  checkLength('sku', row.sku)
  checkLength('taxClass', row.taxClass)
  for (const value of row.optionValues ?? []) checkLength('option', value)
  const prices = mergePrices(old, row, merging)

  const mend = (text: string, stored?: string | null): string => {
    if (stored && isDamagedFrom(text, stored)) {
      warn(DAMAGE_UNDONE)
      return stored
    }
    if (text !== stored && looksDamaged(text)) {
      warn('A SKU or an option looks as if a spreadsheet made a number or a date of it. Check it.')
    }
    return text
  }
  if (!old && row.optionValues?.includes('')) warn('An option has no value.')
  const taxable = row.taxable ?? old?.taxable ?? true
  if (taxable && row.taxClass && row.taxClass !== old?.taxClass) {
    warn(`The tax class “${row.taxClass}” pays the standard rate unless it has rates of its own.`)
  }
  const isLost = row.barcode && isRounded(row.barcode)
  if (isLost) warn('A spreadsheet has rounded the barcode, as in 4.00638E+12, so it is not taken.')
  const barcode = isLost ? undefined : row.barcode

  return {
    id: old?.id,
    position: old?.position ?? 0,
    sku: orKeep(row.sku && mend(row.sku, old?.sku), old?.sku ?? null),
    optionValues:
      row.optionValues?.map((value, index) => mend(value, old?.optionValues[index])) ??
      old?.optionValues ??
      [],
    ...prices,
    priceHistory: old?.priceHistory ?? [],
    netQuantity: (row.quantities ?? old)?.netQuantity ?? '',
    baseQuantity: (row.quantities ?? old)?.baseQuantity ?? '',
    stock: mergeStock(old, row, merging),
    backorder: row.backorder ?? old?.backorder ?? false,
    imageSrc: orKeep(row.imageSrc, old?.imageSrc ?? null),
    weight: orKeep(row.weight, old?.weight ?? null),
    barcode: orKeep(barcode && mend(barcode, old?.barcode), old?.barcode ?? null),
    cost: orKeep(row.cost, old?.cost ?? null),
    taxClass: row.taxClass ?? old?.taxClass ?? '',
    taxable,
    requiresShipping: row.requiresShipping ?? old?.requiresShipping ?? true,
  }
}

function mergeStock(
  old: VariantState | undefined,
  { row, stock, exportedStock }: FileVariant,
  { notes, keepStock }: Merging,
): number | null {
  const current = old?.stock ?? null
  if (stock === undefined || (old && keepStock)) return current
  if (stock === 'available') return current !== null && current > 0 ? current : null
  if (stock === 'tracked') {
    if (current === null)
      notes.warn('Stock is tracked, but the file has no count, so it starts at 0.', row)
    return current ?? 0
  }
  if (!old || exportedStock === undefined || exportedStock === current || stock === current)
    return stock

  // Something was sold or counted since the export. Only a count that was edited may replace that.
  const isEdited = stock !== exportedStock
  notes.warn(
    isEdited
      ? 'The stock has changed since this file was exported, and your new count replaces it.'
      : 'The stock has changed since this file was exported, so the shop’s count is kept.',
    row,
  )
  return isEdited ? stock : current
}
