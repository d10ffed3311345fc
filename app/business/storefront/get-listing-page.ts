import * as z from 'zod'
import { listProducts } from '~/business/catalog'
import { offerFilters } from '~/business/catalog/filters/offer-filters'
import { readTypedPrices, type TypedPrices } from '~/business/catalog/filters/read-typed-prices'
import type { Listing } from '~/business/catalog/list-products'
import type { Context } from '~/business/core/context'
import { searchQuery } from '~/business/core/fields'
import { assign, map, pipe, withSchema } from '~/compose/with-context'
import { pickCategories } from './pick-categories'

const MAX_UNFOLDED = 50
const MAX_WAYS_ON = 8

/** What the page's form adds to the query of `listProducts`. */
const pageQuery = z.looseObject({
  priceFrom: searchQuery.describe('As a person types it: `12.50`'),
  priceTo: searchQuery,
  more: z
    .union([z.string(), z.array(z.string())])
    .transform((given) => [given].flat().slice(0, MAX_UNFOLDED))
    .catch([])
    .describe('The filters to show in full'),
})

function applyTypedPrices({ typedPrices, ...query }: { typedPrices: TypedPrices }) {
  return { ...query, ...typedPrices.range }
}

/** Somewhere to go from a page that has nothing on it. */
async function findWaysOn({ listing }: { listing: Listing }, context: Context) {
  return listing.total > 0 ? [] : await pickCategories(MAX_WAYS_ON, context)
}

export const getListingPage = withSchema(pageQuery)(
  map(
    pipe(
      assign({ typedPrices: readTypedPrices }),
      assign({ listing: pipe(applyTypedPrices, listProducts) }),
      assign({ offered: offerFilters, waysOn: findWaysOn }),
    ),
    ({ listing: { facets: _all, ...listing }, typedPrices, more, offered, waysOn }) => ({
      ...listing,
      refusedPrices: typedPrices.refused,
      more,
      offered,
      waysOn,
    }),
  ),
)
