import type { FileVariant } from '../file-product'
import { readChoice, readCount, YES_OR_NO, type Reading } from './read-cells'
import { readBarcode, readCode, readCost, readWeight } from './read-details'
import { readQuantities } from './read-quantities'
import type { Option, ShopifyRow } from './shopify-options'

const POLICIES = { continue: true, deny: false, ...YES_OR_NO }

export function readShopifyVariant(
  row: ShopifyRow,
  options: Option[] | undefined,
  reading: Reading,
): FileVariant {
  const { cells } = row
  const { readPrice, readDate, notes } = reading
  if (!/^(manual|gift_card|)$/i.test(cells['Variant Fulfillment Service'] ?? '')) {
    notes.leaveOut('Variant Fulfillment Service', 'you ship every order yourself')
  }
  const compareAtPrice = readPrice(row, 'Variant Compare At Price')
  return {
    row: row.number,
    sku: readCode(cells['Variant SKU']),
    optionValues: options?.map(({ number }) => cells[`Option${number} Value`] ?? ''),
    price: readPrice(row, 'Variant Price') ?? undefined,
    compareAtPrice: compareAtPrice === 0 ? null : compareAtPrice,
    timedPrice: readPrice(row, 'Variant Sale Price'),
    saleStartsAt: readDate(row, 'Variant Sale Starts'),
    saleEndsAt: readDate(row, 'Variant Sale Ends'),
    stock: readStock(row),
    exportedStock: readCount(row, 'Variant Qty At Export'),
    backorder: readChoice(row, 'Variant Inventory Policy', POLICIES) ?? undefined,
    imageSrc: cells['Variant Image'] === '' ? null : cells['Variant Image'],
    weight: readWeight(row, reading),
    quantities: readQuantities(row, reading),
    barcode: readBarcode(row, 'Variant Barcode', reading),
    cost: readCost(row, 'Cost per item', reading),
    taxClass: cells['Variant Tax Class']?.toLowerCase(),
    taxable: readChoice(row, 'Variant Taxable', YES_OR_NO) ?? undefined,
    requiresShipping: readChoice(row, 'Variant Requires Shipping', YES_OR_NO) ?? undefined,
  }
}

/** Shopify writes a quantity even where it counts nothing: the tracker says whether it does. */
function readStock(row: ShopifyRow): FileVariant['stock'] {
  const tracker = row.cells['Variant Inventory Tracker']
  if (tracker === '') return null
  const count = readCount(row, 'Variant Inventory Qty')
  return tracker ? (count ?? 'tracked') : count
}
