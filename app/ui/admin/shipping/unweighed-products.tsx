import type { listZones } from '~/business/admin/shipping'
import { formatCount } from '~/business/core/text/count'
import type { UnpackData } from '~/compose'
import { Card } from '../../card'
import { Notice } from '../../notice'
import { Pagination } from '../../pagination'
import { PathLink } from '../../path-link'

type UnweighedProps = UnpackData<typeof listZones>['unweighed'] & { matters: boolean }

export function UnweighedNotice({ count }: { count: number }) {
  if (count === 0) return null
  return (
    <Notice tone="warning">
      <p>
        <a href="/admin/shipping#unweighed" className="font-semibold underline">
          {formatCount(count, 'product')} {count === 1 ? 'has' : 'have'} no weight
        </a>
        . A method that goes by weight counts {count === 1 ? 'it' : 'them'} as 0 g.
      </p>
    </Notice>
  )
}

export function UnweighedProducts({ products, total, page, pageCount, matters }: UnweighedProps) {
  if (total === 0) return null
  return (
    <Card id="unweighed" title="Products with no weight">
      <p className="-mt-2 mb-3 text-sm text-muted">
        {!matters && 'This only matters once a method goes by weight. '}
        Enter a weight for each variant that is shipped, or import a file with weights.
      </p>
      <details open={matters || page > 1}>
        <summary className="w-fit py-1 text-sm text-brand">
          <span className="link font-semibold">{formatCount(total, 'product')}</span>
        </summary>
        <ul className="mt-1 grid gap-x-6 text-sm sm:grid-cols-2">
          {products.map(({ id, name }) => (
            <li key={id} className="min-w-0 py-1.5">
              <PathLink to={`/admin/products/${id}`} className="link">
                {name}
              </PathLink>
            </li>
          ))}
        </ul>
        <Pagination page={page} pageCount={pageCount} />
      </details>
    </Card>
  )
}
