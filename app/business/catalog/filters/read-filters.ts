import { groupBy } from '~/business/core/collections'
import type { Context } from '~/business/core/context'
import { NotFound } from '~/business/core/errors'
import { say } from '~/business/core/language/phrase'
import type { IndexFilter } from '~/business/core/ports/product-index'
import { fail } from '~/compose/with-context'
import { readCategoryTree, toCategoryLink, type CategoryLink } from '../categories/category-tree'
import type { ListingQuery } from '../listing-query'
import { toFacetKey } from './facet-key'

/** What the shopper chose. */
export interface Filters {
  categories: CategoryLink[]
  vendors: string[]
  /** Options and attributes. */
  options: { name: string; values: string[] }[]
  inStock: boolean
  minPrice: number | null
  maxPrice: number | null
}

export async function readFilters(query: ListingQuery, { remember }: Context) {
  const { category, vendor, option, inStock, minPrice, maxPrice } = query
  const tree = category.length > 0 ? await remember(readCategoryTree) : []
  const categories = tree.filter(({ slug }) => category.includes(slug)).map(toCategoryLink)
  if (categories.length < category.length)
    return fail(new NotFound(say('We could not find that category.')))

  const named = groupBy(Object.entries(option), ([name]) => toFacetKey(name))
  const options = [...named.values()]
    .map((alike) => ({ name: alike[0][0], values: alike.flatMap(([, values]) => values) }))
    .filter(({ values }) => values.length > 0)
  const filters: Filters = { categories, vendors: vendor, options, inStock, minPrice, maxPrice }
  return filters
}

export function toIndexFilter(filters: Filters): IndexFilter {
  const { categories, vendors, options, inStock, minPrice, maxPrice } = filters
  const choices: IndexFilter['choices'] = [
    { kind: 'category', name: 'category', values: categories.map(({ id }) => String(id)) },
    { kind: 'vendor', name: 'vendor', values: vendors },
    ...options.map((option) => ({ kind: 'option' as const, ...option })),
    { kind: 'inStock', name: 'inStock', values: inStock ? ['true'] : [] },
  ]
  return { choices: choices.filter(({ values }) => values.length > 0), minPrice, maxPrice }
}
