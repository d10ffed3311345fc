import { MAX_OPTION_NUMBER } from '../limits'
import { toKeyword } from './clean-text'
import { readMetafieldHeader } from './metafields'

export type Format = 'shopify' | 'woocommerce'

const ATTRIBUTE_COLUMNS = {
  'Attribute # name': [],
  'Attribute # value(s)': ['Attribute # value'],
  'Attribute # visible': [],
} as const

/** Each column that is read, with the other headers that it goes by. `#` stands for a number. */
const COLUMNS = {
  shopify: {
    Handle: ['URL handle', 'Slug'],
    Title: ['Name', 'Product title'],
    'Body (HTML)': ['Description', 'Body'],
    Vendor: ['Brand'],
    Type: ['Product type', 'Custom product type'],
    'Product Category': ['Standardized product type', 'Standard product type', 'Category'],
    Collection: [],
    Tags: [],
    Published: ['Published on online store'],
    Status: [],
    'Gift Card': [],
    'SEO Title': [],
    'SEO Description': [],
    'Variant SKU': ['SKU'],
    'Variant Barcode': ['Barcode'],
    'Variant Price': ['Price'],
    'Variant Compare At Price': ['Compare-at price'],
    'Cost per item': ['Variant cost'],
    'Variant Taxable': ['Charge tax'],
    'Variant Grams': ['Weight value (grams)'],
    'Variant Requires Shipping': ['Requires shipping'],
    'Unit Price Total Measure': [],
    'Unit Price Total Measure Unit': [],
    'Unit Price Base Measure': [],
    'Unit Price Base Measure Unit': [],
    'Variant Fulfillment Service': ['Fulfillment service'],
    'Variant Inventory Tracker': ['Inventory tracker'],
    'Variant Inventory Qty': ['Inventory quantity', 'Variant inventory quantity', 'Stock'],
    'Variant Inventory Policy': ['Continue selling when out of stock', 'Inventory policy'],
    'Image Src': ['Product image URL', 'Image URL'],
    'Image Position': [],
    'Image Alt Text': [],
    'Variant Image': ['Variant image URL'],
    'Option# Name': [],
    'Option# Value': [],

    // Shopify's inventory export.
    Location: [],
    Available: ['Available (not editable)'],
    'On hand': ['On hand (current)'],
    'On hand (new)': [],

    // This shop's own, for what Shopify's file cannot say.
    Featured: [],
    'Parent Category': [],
    'Other Categories': ['Categories'],
    'Variant Tax Class': [],
    'Variant Sale Price': [],
    'Variant Sale Starts': [],
    'Variant Sale Ends': [],
    'Variant Qty At Export': [],
    'Manufacturer Details': [],
    'EU Responsible Person': [],
    'Safety Information': [],
    ...ATTRIBUTE_COLUMNS,
  },
  woocommerce: {
    ID: [],
    Type: [],
    SKU: [],
    'GTIN, UPC, EAN, or ISBN': [],
    Name: ['Product name'],
    Published: [],
    'Is featured?': ['Featured'],
    'Visibility in catalog': ['Visibility in catalogue'],
    'Short description': [],
    Description: [],
    'Regular price': [],
    'Sale price': [],
    // Not WooCommerce's: in a price list, it is what the shopper pays.
    Price: [],
    'Date sale price starts': [],
    'Date sale price ends': [],
    'Cost of goods': [],
    'Tax status': [],
    'Tax class': [],
    'In stock?': [],
    Stock: ['Quantity'],
    'Backorders allowed?': [],
    'Weight (kg)': [],
    'Weight (g)': [],
    'Weight (lbs)': ['Weight (lb)'],
    'Weight (oz)': [],
    Categories: ['Category'],
    Tags: [],
    Brands: ['Brand'],
    Images: ['Image'],
    Parent: [],
    Position: [],
    'Meta: _yoast_wpseo_title': [],
    'Meta: _yoast_wpseo_metadesc': [],
    'Meta: rank_math_title': [],
    'Meta: rank_math_description': [],
    'Meta: _aioseo_title': [],
    'Meta: _aioseo_description': [],
    ...ATTRIBUTE_COLUMNS,
  },
} as const satisfies Record<Format, Record<string, readonly string[]>>

/** Standard columns that the shop has no place for. They tell the format, and raise no question. */
const UNUSED = {
  shopify:
    /^(googleshopping|unitprice|included|weight|packed|(variant)?(weight|tax)|option\d+linkedto|(compareat)?price.|hscode|coo$|binname|incoming|unavailable|committed)|metafields/,
  woocommerce:
    /^(weight|length|width|height|download|meta|lowstock|soldindividually|allowcustomer|purchasenote|shippingclass|groupedproducts|upsells|crosssells|externalurl|buttontext|attribute\d+(global|default))/,
}

type Numbered<Name> = Name extends `${infer Start}#${infer End}` ? `${Start}${number}${End}` : Name

export type Column<F extends Format = Format> = F extends Format
  ? Numbered<keyof (typeof COLUMNS)[F]>
  : never

/** Finds a name by any of its headers, whatever their case, spaces and punctuation. */
export function createHeaderLookup(
  names: [name: string, headers: readonly string[]][],
): (header: string) => string | undefined {
  const byKeyword = new Map(
    names.flatMap(([name, headers]) =>
      headers.map((header) => [toKeyword(header.replace('#', '0')), name]),
    ),
  )
  return (header) => {
    const keyword = toKeyword(header)
    const number = Number(/\d+/.exec(keyword))
    if (number > MAX_OPTION_NUMBER) return undefined
    return byKeyword.get(keyword.replace(/\d+/, '0'))?.replace('#', String(number))
  }
}

const lookUpIn = (columns: Record<string, readonly string[]>) =>
  createHeaderLookup(Object.entries(columns).map(([name, others]) => [name, [name, ...others]]))

const LOOKUPS = { shopify: lookUpIn(COLUMNS.shopify), woocommerce: lookUpIn(COLUMNS.woocommerce) }

/** The column that an English header names in this format. A metafield is a column of its own. */
export function findColumn(format: Format, header: string): string | undefined {
  return format === 'shopify' && readMetafieldHeader(header) ? header : LOOKUPS[format](header)
}

export function isUnusedColumn(format: Format, header: string): boolean {
  return UNUSED[format].test(toKeyword(header))
}

/** The columns that a header can be mapped to, with numbered ones from 1 to `optionCount`. */
export function listColumns(format: Format, optionCount: number): string[] {
  const names = Object.keys(COLUMNS[format])
  const numbered = names.filter((name) => name.includes('#'))
  return [
    ...names.filter((name) => !numbered.includes(name)),
    ...Array.from({ length: optionCount }, (_, index) =>
      numbered.map((name) => name.replace('#', String(index + 1))),
    ).flat(),
  ]
}
