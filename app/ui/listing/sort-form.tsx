import { Button } from '../button'
import { say, useTranslator, type Phrase } from '../translate'
import type { Listing } from './listing'
import { ListingForm } from './listing-form'
import { listParams, omitParams } from './listing-params'

const SORTS: Record<Listing['sort'], Phrase> = {
  relevance: say('Best match'),
  featured: say('Featured'),
  newest: say('Newest'),
  'price-asc': say('Lowest price'),
  'price-desc': say('Highest price'),
  name: say('Name'),
}

export function SortForm({ listing }: { listing: Listing }) {
  const t = useTranslator()
  const sorts = Object.entries(SORTS).filter(([sort]) => listing.q || sort !== 'relevance')
  return (
    <ListingForm
      listing={listing}
      kept={omitParams(listParams(listing), 'sort')}
      className="flex min-w-0 items-center gap-2 max-sm:flex-1"
    >
      <label htmlFor="sort" className="shrink-0 text-sm font-semibold max-sm:sr-only">
        {t('Sort by')}
      </label>
      <select id="sort" name="sort" defaultValue={listing.sort} className="control min-w-0 sm:w-44">
        {sorts.map(([sort, label]) => (
          <option key={sort} value={sort}>
            {t.write(label)}
          </option>
        ))}
      </select>
      <Button variant="secondary" className="shrink-0 px-3! not-noscript:hidden">
        {t('Apply')}
      </Button>
    </ListingForm>
  )
}
