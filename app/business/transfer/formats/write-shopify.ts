import { parseQuantity } from '~/business/catalog/measures'
import { toDecimal } from '~/business/core/money/to-decimal'
import type { Column } from '../file/columns'
import type { ProductState, VariantState } from '../plan/product-state'
import { writeCsv, type CsvCell } from '../write-csv'
import { joinPaths, joinValues } from './lists'

type Cells = Partial<Record<Column<'shopify'>, CsvCell>>

/** The most options and attributes that any one product has. */
export type Widths = { options: number; attributes: number }

type Settings = { digits: number; widths: Widths; publicUrl: string }

const countTo = (last: number): number[] => Array.from({ length: last }, (_, index) => index + 1)

function listColumns({ options, attributes }: Widths): Column<'shopify'>[] {
  return [
    ...(['Handle', 'Title', 'Body (HTML)', 'Vendor', 'Type', 'Tags', 'Published'] as const),
    ...countTo(Math.max(3, options)).flatMap(
      (number) => [`Option${number} Name`, `Option${number} Value`] as const,
    ),
    'Variant SKU',
    'Variant Inventory Tracker',
    'Variant Inventory Qty',
    'Variant Inventory Policy',
    'Variant Fulfillment Service',
    'Variant Price',
    'Variant Compare At Price',
    'Image Src',
    'Image Position',
    'Image Alt Text',
    'Status',
    'Featured',
    'Variant Grams',
    'Variant Requires Shipping',
    'Variant Taxable',
    'Variant Barcode',
    'Variant Image',
    'Cost per item',
    'SEO Title',
    'SEO Description',
    'Parent Category',
    'Other Categories',
    'Variant Tax Class',
    'Variant Sale Price',
    'Variant Sale Starts',
    'Variant Sale Ends',
    'Variant Qty At Export',
    'Unit Price Total Measure',
    'Unit Price Total Measure Unit',
    'Unit Price Base Measure',
    'Unit Price Base Measure Unit',
    'Manufacturer Details',
    'EU Responsible Person',
    'Safety Information',
    ...countTo(attributes).flatMap(
      (number) =>
        [
          `Attribute ${number} name`,
          `Attribute ${number} value(s)`,
          `Attribute ${number} visible`,
        ] as const,
    ),
  ]
}

/** Writes Shopify CSV, with columns of this shop's own for what Shopify's cannot say. */
export function createShopifyWriter(settings: Settings) {
  const columns = listColumns(settings.widths)

  const toRows = (product: ProductState): CsvCell[][] =>
    countTo(Math.max(1, product.variants.length, product.images.length)).map((position) => {
      const [variant, image] = [product.variants[position - 1], product.images[position - 1]]
      const cells: Cells = {
        Handle: product.slug,
        ...(position === 1 && describeProduct(product)),
        ...(variant && describeVariant(variant, settings)),
        ...(image && {
          'Image Src': toLink(image.src, settings),
          'Image Position': position,
          'Image Alt Text': image.alt,
        }),
      }
      return columns.map((column) => cells[column])
    })

  return {
    header: writeCsv([columns]),
    write: (products: ProductState[]) => writeCsv(products.flatMap(toRows)),
  }
}

/** Another system can fetch an upload only from its full URL. */
function toLink(src: string, { publicUrl }: Settings): string {
  return src.startsWith('/') ? new URL(src, publicUrl).href : src
}

function describeProduct(product: ProductState): Cells {
  const [main = [], ...others] = product.categories
  const attributes = product.attributes.flatMap(({ name, values, hidden }, index) => [
    [`Attribute ${index + 1} name`, name],
    [`Attribute ${index + 1} value(s)`, joinValues(values)],
    [`Attribute ${index + 1} visible`, !hidden],
  ])
  return {
    Title: product.name,
    'Body (HTML)': product.description,
    Vendor: product.vendor,
    Type: main.at(-1),
    'Parent Category': joinPaths([main.slice(0, -1)]),
    'Other Categories': joinPaths(others),
    Tags: product.tags,
    Published: product.status === 'active',
    Status: product.status,
    Featured: product.featured,
    'SEO Title': product.seoTitle,
    'SEO Description': product.seoDescription,
    'Manufacturer Details': product.manufacturer,
    'EU Responsible Person': product.responsiblePerson,
    'Safety Information': product.safetyInformation,
    ...spreadOptions('Name', product.optionNames, 'Title'),
    ...Object.fromEntries(attributes),
  }
}

function describeVariant(variant: VariantState, settings: Settings): Cells {
  const toAmount = (amount: number | null): string =>
    amount === null ? '' : toDecimal(amount, settings.digits)
  return {
    ...spreadOptions('Value', variant.optionValues, 'Default Title'),
    'Variant SKU': writeCode(variant.sku),
    'Variant Barcode': writeCode(variant.barcode),
    'Variant Inventory Tracker': variant.stock === null ? '' : 'shopify',
    'Variant Inventory Qty': variant.stock,
    'Variant Qty At Export': variant.stock,
    'Variant Inventory Policy': variant.backorder ? 'continue' : 'deny',
    'Variant Fulfillment Service': 'manual',
    'Variant Price': toAmount(variant.price),
    'Variant Compare At Price': toAmount(variant.compareAtPrice),
    'Variant Sale Price': toAmount(variant.salePrice),
    'Variant Sale Starts': variant.saleStartsAt?.toISOString().replace('.000', ''),
    'Variant Sale Ends': variant.saleEndsAt?.toISOString().replace('.000', ''),
    'Cost per item': toAmount(variant.cost),
    'Variant Taxable': variant.taxable,
    'Variant Tax Class': variant.taxClass,
    'Variant Grams': variant.weight,
    'Variant Requires Shipping': variant.requiresShipping,
    'Variant Image': variant.imageSrc && toLink(variant.imageSrc, settings),
    ...spreadQuantity('Total', variant.netQuantity),
    ...spreadQuantity('Base', variant.baseQuantity),
  }
}

function spreadQuantity(part: 'Total' | 'Base', text: string): Cells {
  const { value, unit } = parseQuantity(text) ?? {}
  return { [`Unit Price ${part} Measure`]: value, [`Unit Price ${part} Measure Unit`]: unit }
}

/** The import takes one apostrophe off digits, so a code that has its own gets another. */
function writeCode(code: string | null): string | undefined {
  return code?.replace(/^(?='+\d+$)/, "'")
}

/** Shopify has no product without options: it gives such a product a placeholder. */
function spreadOptions(part: 'Name' | 'Value', texts: string[], placeholder: string): Cells {
  const cells = texts.length > 0 ? texts : [placeholder]
  return Object.fromEntries(cells.map((text, index) => [`Option${index + 1} ${part}`, text]))
}
