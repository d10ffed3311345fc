import type { getBulkEdit } from '~/business/admin/products'
import type { PriceChange } from '~/business/admin/products/bulk/bulk-edit'
import { formatCount } from '~/business/core/text/count'
import type { UnpackData } from '~/compose'
import { Badge } from '../../badge'
import { PathLink } from '../../path-link'
import { Price } from '../../price'
import { Table } from '../../table'

export type BulkPage = UnpackData<typeof getBulkEdit>

const OPEN_VARIANTS = 5

const BADGES = {
  waiting: <Badge tone="info">Will change</Badge>,
  done: <Badge tone="success">Done</Badge>,
  unchanged: <Badge>No change</Badge>,
  refused: <Badge tone="danger">Left out</Badge>,
  stale: <Badge tone="danger">Left out</Badge>,
}

const PRICES = [
  ['price', ''],
  ['salePrice', 'Sale '],
  ['compareAtPrice', 'Compare at '],
] as const

export function BulkItems({ edit: { action }, listing: { items } }: BulkPage) {
  const isRepricing = action.intent === 'reprice'
  const isGone = ({ outcome }: (typeof items)[number]) =>
    action.intent === 'delete' && outcome === 'done'
  return (
    <Table label="Chosen products">
      <thead className="max-sm:sr-only">
        <tr>
          <th>Product</th>
          {isRepricing && <th>Old and new prices</th>}
          <th>Result</th>
        </tr>
      </thead>
      <tbody>
        {items.map((item) => (
          <tr key={item.id} className="align-top max-sm:grid max-sm:py-2 max-sm:*:py-1">
            <td className="font-semibold wrap-anywhere">
              {isGone(item) ? (
                item.name
              ) : (
                <PathLink
                  to={`/admin/products/${item.productId}${isRepricing ? '/variants' : ''}`}
                  className="link"
                >
                  {item.name}
                </PathLink>
              )}
            </td>
            {isRepricing && (
              <td className="sm:w-2/5">
                <PriceChanges changes={item.prices.slice(0, OPEN_VARIANTS)} />
                {item.prices.length > OPEN_VARIANTS && (
                  <details>
                    <summary className="link w-fit py-1">
                      {formatCount(item.prices.length - OPEN_VARIANTS, 'more variant')}
                    </summary>
                    <PriceChanges changes={item.prices.slice(OPEN_VARIANTS)} />
                  </details>
                )}
              </td>
            )}
            <td className="sm:w-3/10">
              {BADGES[item.outcome]}
              {item.note && <p className="mt-1 text-muted">{item.note}</p>}
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  )
}

function PriceChanges({ changes }: { changes: PriceChange[] }) {
  return (
    <ul className="grid gap-1">
      {changes.map(({ variantId, name, from, to }) => (
        <li key={variantId} className="flex justify-between gap-4">
          <span className="wrap-anywhere text-muted">{name}</span>
          <span className="grid shrink-0 text-right tabular-nums">
            {PRICES.filter(([field]) => from[field] !== null).map(([field, label]) => (
              <span key={field} className={label ? 'text-muted' : undefined}>
                {label}
                <Price amount={from[field] ?? 0} />
                {to[field] !== from[field] && (
                  <>
                    {' → '}
                    <Price amount={to[field] ?? 0} className="font-semibold" />
                  </>
                )}
              </span>
            ))}
          </span>
        </li>
      ))}
    </ul>
  )
}
