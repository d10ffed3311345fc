import type { Product } from '~/business/core/database'
import { foldText } from '~/business/core/text/words'
import type { Quantities } from './measures'
import { findPriorPrice, type RecordedTerms } from './sales/price-history'
import { findCurrentPrice, findNextChange } from './sales/sale'

type Terms = RecordedTerms & Partial<Quantities>

interface Source {
  name: string
  variants: Terms[]
}

type DerivedPrices = Quantities &
  Pick<Product, 'price' | 'maxPrice' | 'compareAtPrice' | 'priorPrice' | 'repriceAt'>
type DerivedFields = DerivedPrices & Pick<Product, 'sortName'>

/** What listings sort and show. Store it with every write to a product or its variants. */
export function deriveProductFields({ name, variants }: Source, now: Date): DerivedFields {
  return { sortName: foldText(name), ...derivePrices(variants, now) }
}

/** They hold until `repriceAt`. The variants must have been through `notePrices`. */
export function derivePrices(variants: Terms[], now: Date): DerivedPrices {
  const prices = variants.map((terms) => ({ terms, ...findCurrentPrice(terms, now) }))
  const changes = variants.flatMap((terms) => findNextChange(terms, now) ?? [])
  prices.sort((a, b) => a.price - b.price)
  changes.sort((a, b) => a.getTime() - b.getTime())
  const [cheapest] = prices
  return {
    price: cheapest?.price ?? 0,
    maxPrice: prices.at(-1)?.price ?? 0,
    compareAtPrice: cheapest?.compareAtPrice ?? null,
    priorPrice: cheapest?.compareAtPrice ? findPriorPrice(cheapest.terms, now) : null,
    netQuantity: cheapest?.terms.netQuantity ?? '',
    baseQuantity: cheapest?.terms.baseQuantity ?? '',
    repriceAt: changes[0] ?? null,
  }
}
