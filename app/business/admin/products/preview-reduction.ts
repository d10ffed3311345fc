import { announcePrice } from '~/business/catalog/sales/announce-price'
import { findPriorPrice } from '~/business/catalog/sales/price-history'
import { findCurrentPrice, findSaleState } from '~/business/catalog/sales/sale'
import type { Variant } from '~/business/core/database'
import type { Settings } from '~/business/core/settings/read-settings'

/** What the rule of the prior price makes of a variant's reduction, or of the one that is scheduled. */
export function previewReduction(variant: Variant, shop: Settings, now: Date) {
  const moment = (findSaleState(variant, now) === 'scheduled' && variant.saleStartsAt) || now
  const isReduced = findCurrentPrice(variant, moment).compareAtPrice !== null
  if (!isReduced || !shop.lawFeatures.includes('priorPrices')) return null
  return {
    priorPrice: findPriorPrice(variant, moment),
    isShown: announcePrice(variant, shop, moment).compareAtPrice !== null,
  }
}
