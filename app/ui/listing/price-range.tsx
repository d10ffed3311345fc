import { Sentence } from '../translate'
import type { Listing } from './listing'
import { Price } from '../price'

export function PriceRange({
  minPrice,
  maxPrice,
}: Pick<Listing['filters'], 'minPrice' | 'maxPrice'>) {
  const from = <Price amount={minPrice ?? 0} />
  if (maxPrice === null) return <Sentence text="From <price></price>" values={{ price: from }} />
  const to = <Price amount={maxPrice} />
  if (!minPrice) return <Sentence text="Up to <price></price>" values={{ price: to }} />
  return <Sentence text="<from></from> to <to></to>" values={{ from, to }} />
}
