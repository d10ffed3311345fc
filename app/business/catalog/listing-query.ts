import * as z from 'zod'
import { blankOr, checkbox, lookupKey, searchQuery, wholeNumber } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import { pageNumber } from '~/business/core/paging'
import { PRODUCT_SORTS } from '~/business/core/ports/product-index'
import { MAX_LENGTHS } from './limits'

export const LISTING_SORTS = ['relevance', ...PRODUCT_SORTS] as const

const MAX_OPTIONS = 30
const MAX_VALUES = 100

/** A name that is given twice means either value. An empty one, as a form sends, means no choice. */
function oneOrMore(value: z.ZodType<string>) {
  return z
    .union([value, z.array(value)], say('Give a value, or give this name once for each value.'))
    .transform((given) => [...new Set([given].flat().filter(Boolean))])
    .refine(
      ({ length }) => length <= MAX_VALUES,
      say('Choose at most {max} values.', { max: MAX_VALUES }),
    )
}

const values = oneOrMore(z.string().trim().max(MAX_LENGTHS.attributeValues))

const price = blankOr(
  wholeNumber(0, Number.MAX_SAFE_INTEGER, say('Give a whole amount in the currency’s minor unit.')),
).describe('In the currency’s minor unit, and included. Sale prices count.')

// These come from URLs that people edit and share, so a sort or a page that makes no sense falls back
// to the default. A filter that makes none is refused: ignoring it would show what was not asked for.
export const listingQuery = z.object({
  q: searchQuery,
  asTyped: checkbox.catch(false).describe('Do not correct the spelling of `q`'),
  category: oneOrMore(lookupKey).catch([]).describe('A slug. Those below it are included.'),
  vendor: values.default([]),
  option: z
    .record(z.string(), values, say('Name the option, as in option[Size]=S.'))
    .refine(
      (all) => Object.keys(all).length <= MAX_OPTIONS,
      say('Use at most {max} options.', { max: MAX_OPTIONS }),
    )
    .default({})
    .describe('Options and attributes, as `option[Size]=S`. One variant must pass every filter.'),
  inStock: checkbox,
  minPrice: price,
  maxPrice: price,
  sort: z.enum(LISTING_SORTS).catch('relevance').describe('Without `q`, `relevance` is `featured`'),
  page: pageNumber,
})

export type ListingQuery = z.output<typeof listingQuery>
