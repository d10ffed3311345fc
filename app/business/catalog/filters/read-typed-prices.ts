import type { Context } from '~/business/core/context'
import { findTranslator } from '~/business/core/language/languages'
import { joinWordings, say, type Wording } from '~/business/core/language/phrase'
import { amount } from '~/business/core/money/fields'

type Field = 'priceFrom' | 'priceTo'

const BOUNDS = [
  ['priceFrom', 'minPrice'],
  ['priceTo', 'maxPrice'],
] as const

export interface TypedPrices {
  range: { minPrice?: number; maxPrice?: number }
  refused: { field: Field; typed: string; message: string }[]
}

/** A price that cannot be read does not cost the shopper the page: it comes back beside its field. */
export function readTypedPrices(form: Record<Field, string>, { shop }: Context): TypedPrices {
  const { range, refused }: TypedPrices = { range: {}, refused: [] }
  const t = findTranslator(shop.locale)
  const refuse = (field: Field, message: Wording) =>
    refused.push({ field, typed: form[field], message: t.write(message) })

  for (const [field, bound] of BOUNDS) {
    if (!form[field]) continue
    const { data, error } = amount(shop).safeParse(form[field])
    if (error) refuse(field, joinWordings(error.issues.map(({ message }) => message)))
    else range[bound] = data
  }
  if ((range.minPrice ?? 0) > (range.maxPrice ?? Infinity)) {
    refuse('priceTo', say('The highest price is below the lowest.'))
    delete range.maxPrice
  }
  return { range, refused }
}
