import { splitTags } from '~/business/catalog/tags'
import { groupBy } from '~/business/core/collections'
import { sanitizeHtml } from '~/business/core/text/sanitize-html'
import type { FileProduct } from '../file-product'
import type { Column } from '../file/columns'
import { UnusableRow } from '../notes'
import { takeTurns } from '../take-turns'
import { readForeignPath, splitPath, splitPaths, splitValues } from './lists'
import { measureProduct } from './measure-product'
import {
  listAttributeNumbers,
  listMetafieldColumns,
  readAttributes,
  readMetafields,
  type MetafieldColumn,
} from './read-attributes'
import { readChoice, YES_OR_NO, type Reading } from './read-cells'
import { noteEmbeds, readSeoText } from './read-details'
import { isDefaultTitle, listOptionNumbers, readOptions, type ShopifyRow } from './shopify-options'
import { readShopifyVariant } from './shopify-variant'

/** The columns that a file may have any number of. */
type Repeated = { options: number[]; attributes: number[]; metafields: MetafieldColumn[] }

const IS_ACTIVE = { active: true, unlisted: true, draft: false, archived: false }
const VARIANT_COLUMNS: Column<'shopify'>[] = [
  'Variant SKU',
  'Variant Price',
  'Variant Compare At Price',
  'Variant Inventory Qty',
  'Variant Sale Price',
  'Variant Barcode',
  'Cost per item',
]
/** Some files fill these in on every row, so they make a variant only of a product's one row. */
const DETAIL_COLUMNS: Column<'shopify'>[] = [
  'Variant Grams',
  'Variant Taxable',
  'Variant Tax Class',
  'Variant Requires Shipping',
  'Variant Image',
  'Unit Price Total Measure',
]

/** Shopify CSV: the rows of one handle are a product, each of them a variant, an image or both. */
export async function readShopify(rows: ShopifyRow[], reading: Reading): Promise<FileProduct[]> {
  const repeated = {
    options: listOptionNumbers(rows),
    attributes: listAttributeNumbers(rows),
    metafields: listMetafieldColumns(rows),
  }
  const products: FileProduct[] = []
  for await (const group of takeTurns(groupBy(rows, identifyProduct).values())) {
    const product = reading.notes.attempt(
      group.map(({ number }) => number),
      () => readProduct(group, repeated, reading),
    )
    if (product) products.push(product)
  }
  return products
}

/** Without a handle, rows belong together only if they share a title and have options. */
function identifyProduct({ number, cells }: ShopifyRow) {
  if (cells.Handle) return `handle ${cells.Handle.toLowerCase()}`
  const hasOption = cells['Option1 Value'] && !isDefaultTitle(cells['Option1 Value'])
  return cells.Title && hasOption ? `title ${cells.Title}` : `row ${number}`
}

function readProduct(
  rows: [ShopifyRow, ...ShopifyRow[]],
  repeated: Repeated,
  reading: Reading,
): FileProduct | undefined {
  const optionNumbers = repeated.options
  const size = measureProduct(rows)
  // Sorting a sheet can move the row that describes the product away from the top.
  const main = rows.find(({ cells }) => cells.Title) ?? rows[0]
  const { cells } = main
  if (!cells.Handle && !cells.Title && !cells['Variant SKU']) {
    throw new UnusableRow('It has no handle and no title.')
  }

  const variantRows = rows.filter(
    (row) =>
      VARIANT_COLUMNS.some((column) => row.cells[column]) ||
      (rows.length === 1 && DETAIL_COLUMNS.some((column) => row.cells[column])) ||
      optionNumbers.some((number) => row.cells[`Option${number} Value`]),
  )
  const options = readOptions(variantRows, optionNumbers)
  const knowsOptions = optionNumbers.length > 0 && variantRows.length > 0
  const variants = variantRows.flatMap(
    (row) =>
      reading.notes.attempt([row.number], () =>
        readShopifyVariant(row, knowsOptions ? options : undefined, reading),
      ) ?? [],
  )
  if (variants.length === 0 && variantRows.length > 0) {
    throw new UnusableRow('No variant of its product could be imported.')
  }

  if (readChoice(main, 'Gift Card', YES_OR_NO)) {
    reading.notes.warn(
      'A gift card is imported as an ordinary product: the shop does not issue gift codes.',
      main.number,
    )
  }
  const isWholeProduct = cells.Handle || (cells.Title && options.length > 0)
  noteEmbeds(cells['Body (HTML)'], main, reading)
  return {
    row: main.number,
    size,
    scope: isWholeProduct ? 'product' : 'unknown',
    handle: cells.Handle || undefined,
    sku: isWholeProduct ? undefined : variants[0]?.sku,
    name: cells.Title || undefined,
    optionNames: knowsOptions ? options.map(({ name }) => name) : undefined,
    variants,
    // Rows without the title are a few variants cut from a larger file: their blanks say nothing.
    ...(cells.Title !== '' && {
      describe: describeWith(cells['Body (HTML)']),
      status: readStatus(main),
      featured: readChoice(main, 'Featured', YES_OR_NO) ?? undefined,
      vendor: cells.Vendor,
      ...readCategories(main, reading),
      seoTitle: readSeoText(cells['SEO Title'], 'seoTitle', main, reading),
      seoDescription: readSeoText(cells['SEO Description'], 'seoDescription', main, reading),
      manufacturer: cells['Manufacturer Details'],
      responsiblePerson: cells['EU Responsible Person'],
      safetyInformation: cells['Safety Information'],
      attributes: readAttributes(main, repeated.attributes, { readName: String, splitValues }),
      metafields: readMetafields(main, repeated.metafields, reading),
      tags: cells.Tags === undefined ? undefined : splitTags(cells.Tags),
      images: cells['Image Src'] === undefined ? undefined : readImages(rows),
    }),
  }
}

function describeWith(html: string | undefined): FileProduct['describe'] {
  return html === undefined ? undefined : () => sanitizeHtml(html)
}

/** `Type` is the merchant's own word. `Product Category` is from Shopify's list for all shops. */
function readCategories({ cells }: ShopifyRow, { notes }: Reading): Partial<FileProduct> {
  const { Type: type, 'Parent Category': above, 'Other Categories': others } = cells
  const listed = cells['Product Category']
  const standard = listed === undefined ? undefined : readForeignPath(listed)
  if (type && standard?.length) notes.leaveOut('Product Category', 'Type is the category')
  if (above && !type) notes.leaveOut('Parent Category', 'the product has no Type')

  const own = type && above !== undefined ? [...splitPath(above), type] : type
  return {
    mainCategory: own || (standard?.length === 1 ? standard[0] : standard) || own,
    otherCategories: others === undefined ? undefined : splitPaths(others),
    collection: cells.Collection,
  }
}

function readStatus(row: ShopifyRow) {
  const answers = [readChoice(row, 'Status', IS_ACTIVE), readChoice(row, 'Published', YES_OR_NO)]
  if (answers.includes(false)) return 'draft'
  return answers.includes(true) ? 'active' : undefined
}

function readImages(rows: ShopifyRow[]) {
  const getPosition = ({ cells }: ShopifyRow) => Number(cells['Image Position']) || rows.length
  return rows
    .toSorted((a, b) => getPosition(a) - getPosition(b))
    .map(({ cells }) => ({ src: cells['Image Src'] ?? '', alt: cells['Image Alt Text'] }))
    .filter(({ src }) => src)
}
