import type { BulkAction } from '~/business/admin/products/bulk/bulk-edit'
import { formatCount } from '~/business/core/text/count'
import { Button, ButtonLink } from '../../button'
import { IntentForm } from '../../form/intent-form'
import { Notice } from '../../notice'
import { PathLink } from '../../path-link'
import { useMoney } from '../../price'
import { LiveProgress } from '../live-progress'
import type { BulkPage } from './bulk-items'

export const VERBS = {
  publish: { order: 'Publish', past: 'Published' },
  unpublish: { order: 'Unpublish', past: 'Unpublished' },
  categorise: { order: 'Categorise', past: 'Categorised' },
  reprice: { order: 'Reprice', past: 'Repriced' },
  delete: { order: 'Delete', past: 'Deleted' },
}

const ROUNDINGS = {
  none: '',
  nines: ', rounded to end in nines',
  whole: ', rounded to whole amounts',
}

export function BulkDescription({ action }: { action: BulkAction }) {
  const format = useMoney()
  switch (action.intent) {
    case 'publish':
      return 'Put them on sale in the shop.'
    case 'unpublish':
      return 'Make them drafts, which shoppers cannot see or buy.'
    case 'delete':
      return 'Delete them with their variants and stock, for good. Orders keep their copy.'
    case 'categorise':
      return {
        add: `Add them to “${action.categoryName}”.`,
        move: `Put them in “${action.categoryName}”, and take them out of every other category.`,
        remove: `Take them out of “${action.categoryName}”. Those in a category below it stay there.`,
      }[action.mode]
    case 'reprice': {
      const { direction, unit, by, rounding, allPrices } = action
      const prices = allPrices ? 'prices, sale prices and compare-at prices' : 'prices'
      const size = unit === 'percent' ? `${by / 10_000}%` : format(by)
      const text = `${direction === 'raise' ? 'Raise' : 'Lower'} ${prices} by ${size}${ROUNDINGS[rounding]}.`
      return <span suppressHydrationWarning>{text}</span>
    }
  }
}

/** The button that applies a preview, then the progress, then the result. */
export function BulkStatus({ edit, counts, listPath }: BulkPage & { listPath: string }) {
  const { order, past } = VERBS[edit.action.intent]
  const { waiting, done, stale } = counts
  if (edit.isApplied && waiting > 0) {
    return (
      <LiveProgress done={done + stale} total={done + stale + waiting}>
        {past} {formatCount(done, 'product')} so far, with {formatCount(waiting)} to go.
      </LiveProgress>
    )
  }
  if (done > 0) return <Notice tone="success">{`${past} ${formatCount(done, 'product')}.`}</Notice>
  if (waiting === 0)
    return <Notice>No product {edit.isApplied ? 'was' : 'would be'} changed.</Notice>
  return (
    <IntentForm intent="apply" className="flex flex-wrap items-center gap-3">
      <p className="w-full">This is a preview. Nothing has changed yet.</p>
      <Button variant={edit.action.intent === 'delete' ? 'danger' : 'primary'}>
        {order} {formatCount(waiting, 'product')}
      </Button>
      <ButtonLink to={listPath} variant="secondary">
        Cancel
      </ButtonLink>
    </IntentForm>
  )
}

/** What the merchant could miss among many pages, with links that show only that. */
export function BulkRemarks({ counts, listing: { show }, path }: BulkPage & { path: string }) {
  const { refused, stale, unchanged, noted } = counts
  const toLink = (only: typeof show) => (
    <PathLink
      to={only === show ? path : `${path}?show=${only}`}
      className="font-semibold underline"
    >
      {only === show ? 'Show all again' : 'Show only these'}
    </PathLink>
  )
  return (
    <>
      {refused + stale > 0 && (
        <Notice tone="warning" title={`Left out: ${formatCount(refused + stale, 'product')}`}>
          <p>
            {refused > 0 && `${formatCount(refused)} cannot be changed in this way. `}
            {stale > 0 &&
              `${formatCount(stale)} had changed since the preview, and nothing was overwritten. `}
            {toLink('left')}
          </p>
        </Notice>
      )}
      {noted > 0 && (
        <Notice>
          <p>
            There is a remark on {formatCount(noted, 'product')}. {toLink('noted')}
          </p>
        </Notice>
      )}
      {unchanged > 0 && (
        <p className="text-sm text-muted">
          Nothing to change for {formatCount(unchanged, 'product')}.
        </p>
      )}
    </>
  )
}
