import { Badge } from '../../badge'
import { Card } from '../../card'
import { PathLink } from '../../path-link'
import type { Dashboard } from './dashboard'

function describeStock(stock: number): string {
  if (stock < 0) return `${-stock} on back order`
  return stock === 0 ? 'Sold out' : `${stock} left`
}

export function LowStock({ level, variants, hasMore }: Dashboard['lowStock']) {
  const seeAll = (
    <PathLink to="/admin/products?status=active&stock=low" className="link text-sm">
      See all
    </PathLink>
  )
  return (
    <Card title="Low stock" actions={hasMore && seeAll}>
      {variants.length === 0 && (
        <p className="text-sm text-muted">Nothing on sale is down to {level} or fewer.</p>
      )}
      <ul className="divide-y divide-line text-sm">
        {variants.map(({ id, productId, name, stock }) => (
          <li key={id} className="flex items-center justify-between gap-4 py-2.5 last:pb-0">
            <PathLink to={`/admin/products/${productId}/variants`} className="link min-w-0">
              {name}
            </PathLink>
            <Badge tone={stock > 0 ? 'warning' : 'danger'}>{describeStock(stock)}</Badge>
          </li>
        ))}
      </ul>
      {hasMore && (
        <p className="mt-4 text-sm text-muted">
          These are the lowest. More are down to {level} or fewer.
        </p>
      )}
    </Card>
  )
}
