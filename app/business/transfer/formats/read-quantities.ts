import { hasMismatchedBase, parseQuantity, writeQuantity } from '~/business/catalog/measures'
import type { FileVariant } from '../file-product'
import type { Reading } from './read-cells'
import type { ShopifyRow } from './shopify-options'

/** Empty for empty cells, and undefined for cells that cannot be read. */
function readQuantity({ cells }: ShopifyRow, part: 'Total' | 'Base'): string | undefined {
  const value = cells[`Unit Price ${part} Measure`] ?? ''
  if (/^[0.,]*$/.test(value)) return ''
  const quantity = parseQuantity(`${value} ${cells[`Unit Price ${part} Measure Unit`] ?? ''}`)
  return quantity ? writeQuantity(quantity) : undefined
}

/** Shopify's four columns for a unit price. */
export function readQuantities(row: ShopifyRow, { notes }: Reading): FileVariant['quantities'] {
  if (row.cells['Unit Price Total Measure'] === undefined) return undefined
  const [netQuantity, baseQuantity] = [readQuantity(row, 'Total'), readQuantity(row, 'Base')]
  if (netQuantity !== undefined && baseQuantity !== undefined) {
    const quantities = { netQuantity, baseQuantity }
    if (!hasMismatchedBase(quantities)) return quantities
  }
  notes.warn(
    'The Unit Price columns are left out: they need amounts in units of one kind, such as 750 ml and 1 l.',
    row.number,
  )
  return undefined
}
