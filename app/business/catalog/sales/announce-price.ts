import type { Settings } from '~/business/core/settings/read-settings'
import { findPriorPrice, type RecordedTerms } from './price-history'
import { findCurrentPrice, type CurrentPrice } from './sale'

type Reduction = { price: number; compareAtPrice: number | null; priorPrice: number | null }

/**
 * The price to strike through. Under European law that is the prior price, whatever the merchant
 * compares with, and a price that is not below a known prior price is no reduction.
 */
export function chooseStruckPrice(reduction: Reduction, shop: Settings): number | null {
  const { price, compareAtPrice, priorPrice } = reduction
  if (compareAtPrice === null || !shop.lawFeatures.includes('priorPrices')) return compareAtPrice
  return priorPrice !== null && priorPrice > price ? priorPrice : null
}

/** A variant's price as shoppers are told it. */
export function announcePrice(variant: RecordedTerms, shop: Settings, now: Date): CurrentPrice {
  const current = findCurrentPrice(variant, now)
  if (current.compareAtPrice === null) return current
  const struck = chooseStruckPrice({ ...current, priorPrice: findPriorPrice(variant, now) }, shop)
  return { ...current, compareAtPrice: struck, saleEndsAt: struck ? current.saleEndsAt : null }
}
