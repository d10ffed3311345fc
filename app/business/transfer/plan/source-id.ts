import type { FileProduct } from '../file-product'

/** A source id holds WooCommerce's ID and SKU, as the next file may bring only one of the two. */
export function parseSourceId(sourceId: string | null) {
  const [, foreignId = '', sku = ''] = /^woocommerce:(\d*):(.*)$/s.exec(sourceId ?? '') ?? []
  return { foreignId, sku }
}

export function mergeSourceId(sourceId: string | null, product: FileProduct): string | null {
  const known = parseSourceId(sourceId)
  const foreignId = product.foreignId ?? known.foreignId
  // A product without options is found by its variant's SKU, which the merchant may change.
  const isVariable = product.scope === 'product' && product.optionNames?.length !== 0
  const sku = isVariable ? (product.sku ?? known.sku) : known.sku
  return foreignId || sku ? `woocommerce:${foreignId}:${sku}` : sourceId
}
