import { findFormerPrice, nameVariant } from '~/business/catalog/product'
import { findSaleState } from '~/business/catalog/sales/sale'
import type { Context } from '~/business/core/context'
import type { Variant } from '~/business/core/database'
import { MAX_AMOUNT } from '~/business/core/money/parse-amount'
import type { PriceChange, Prices, Repricing } from './bulk-edit'
import { calculateNewPrice } from './calculate-new-price'

export const PRICED_VARIANT = {
  id: true,
  optionValues: true,
  price: true,
  compareAtPrice: true,
  salePrice: true,
  saleStartsAt: true,
  saleEndsAt: true,
} as const

export type PricedVariant = Pick<Variant, keyof typeof PRICED_VARIANT>

type Planned = { variant: PricedVariant; to: Prices }

const FIELDS = ['price', 'compareAtPrice', 'salePrice'] as const

const hasSale = (terms: PricedVariant, now: Date): boolean =>
  ['scheduled', 'running'].includes(findSaleState(terms, now))

/** What is free was made so on purpose, and a sale that is over is of no more concern. */
function movePrices(variant: PricedVariant, repricing: Repricing, { shop, now }: Context): Prices {
  const { price, compareAtPrice, salePrice } = variant
  const move = (amount: number): number =>
    amount && calculateNewPrice(amount, repricing, shop.currencyDigits)
  const movesAll = repricing.allPrices && price > 0
  return {
    price: move(price),
    compareAtPrice: movesAll && compareAtPrice ? move(compareAtPrice) : compareAtPrice,
    salePrice: movesAll && salePrice && hasSale(variant, now()) ? move(salePrice) : salePrice,
  }
}

function findObstacle({ variant, to }: Planned, now: Date): string | null {
  const moved = FIELDS.flatMap((field) => (to[field] === variant[field] ? [] : (to[field] ?? [])))
  if (moved.some((amount) => amount <= 0)) return 'A price would fall to zero or below.'
  if (moved.some((amount) => amount > MAX_AMOUNT)) return 'A price would be too large.'
  const [had, has] = [hasSale(variant, now), hasSale({ ...variant, ...to }, now)]
  if (had && !has) return 'Its price would no longer be above its sale price, ending the sale.'
  return has && !had ? 'Its price would rise above an old sale price, starting a sale.' : null
}

function findRemark({ variant, to }: Planned, now: Date): string | null {
  if (variant.price === 0) return 'What is free stays free.'
  if (hasSale(variant, now) && to.salePrice === variant.salePrice)
    return 'Its sale price stays, and is what shoppers pay while the sale lasts.'
  const [was, is] = [findFormerPrice(variant), findFormerPrice(to)]
  if (was && !is) return 'Its compare-at price will no longer be higher, so it is not shown.'
  return is && !was ? 'Its compare-at price will now be higher, so it counts as reduced.' : null
}

function toPriceChange({ variant, to }: Planned): PriceChange {
  const { id, price, compareAtPrice, salePrice } = variant
  return {
    variantId: id,
    name: nameVariant(variant),
    from: { price, compareAtPrice, salePrice },
    to,
  }
}

/** One obstacle holds back the whole product, so that its variants stay in step. */
export function planPrices(variants: PricedVariant[], repricing: Repricing, context: Context) {
  const now = context.now()
  const plans = variants.map((variant) => ({
    variant,
    to: movePrices(variant, repricing, context),
  }))
  const listOnce = (find: typeof findRemark): string =>
    [...new Set(plans.flatMap((plan) => find(plan, now) ?? []))].join(' ')
  const prices = plans
    .filter(({ variant, to }) => FIELDS.some((field) => to[field] !== variant[field]))
    .map(toPriceChange)
  const obstacles = listOnce(findObstacle)
  if (obstacles) return { outcome: 'refused', note: obstacles, prices } as const
  const outcome = prices.length > 0 ? 'waiting' : 'unchanged'
  return { outcome, note: listOnce(findRemark), prices } as const
}
