import type { getSearchScreen } from '~/business/admin/search'
import { formatCount } from '~/business/core/text/count'
import type { UnpackData } from '~/compose'
import { Button } from '../../button'
import { Card } from '../../card'
import { DateTime } from '../../date-time'
import { IntentForm } from '../../form/intent-form'
import { Pagination } from '../../pagination'
import { PathLink } from '../../path-link'
import { ConfirmForm } from '../confirm-form'

type Misses = UnpackData<typeof getSearchScreen>['misses']

export function MissedSearches({ rows, page, pageCount, withheld, keptDays }: Misses) {
  return (
    <Card title="Searched for and not found">
      <p className="text-sm text-muted">
        Searches where no product had every word, the commonest first. One that nobody repeats is
        forgotten after {keptDays} days. Nothing about the visitor is kept.
      </p>
      {rows.length > 0 ? (
        <ul className="mt-2 divide-y divide-line">
          {rows.map((row) => (
            <Miss key={row.words} {...row} />
          ))}
        </ul>
      ) : (
        <p className="mt-4">{page > 1 ? 'The list ends before this page.' : 'None so far.'}</p>
      )}
      {withheld > 0 && (
        <p className="mt-3 text-sm text-muted">
          {formatCount(withheld, 'time')}, the words were not kept, because they looked like an
          email, a phone or card number, or something else personal.
        </p>
      )}
      <Pagination page={page} pageCount={pageCount} />
      {rows.length + withheld > 0 && (
        <div className="mt-4">
          <ConfirmForm intent="clearMisses" label="Clear the list" confirmLabel="Yes, clear it">
            Every search in the list is forgotten. Your synonyms stay.
          </ConfirmForm>
        </div>
      )}
    </Card>
  )
}

function Miss({ words, count, lastDay, fullMatches, nearest }: Misses['rows'][number]) {
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-1 py-3">
      <div className="min-w-0 grow basis-64">
        <p className="font-semibold wrap-anywhere">
          <bdi>{words}</bdi>
        </p>
        <p className="text-sm text-muted">
          {formatCount(count, 'time')}, last on <DateTime value={lastDay} />.{' '}
          {fullMatches > 0 ? (
            <PathLink to={`/products?${new URLSearchParams({ q: words })}`} className="link">
              Now finds {formatCount(fullMatches, 'product')}
            </PathLink>
          ) : (
            `Finds ${nearest > 0 ? `only ${formatCount(nearest, 'similar product')}` : 'nothing'}.`
          )}
        </p>
      </div>
      <PathLink
        to={`/admin/search?${new URLSearchParams({ synonymFor: words })}`}
        aria-label={`Add a synonym for ${words}`}
        className="link py-1.5 text-sm font-semibold"
      >
        Add a synonym
      </PathLink>
      <IntentForm intent="dismissMiss" hidden={{ words }}>
        <Button variant="secondary" size="sm" aria-label={`Dismiss ${words}`}>
          Dismiss
        </Button>
      </IntentForm>
    </li>
  )
}
