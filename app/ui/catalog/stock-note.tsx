import { Badge } from '../badge'
import { PathLink } from '../path-link'
import type { Variant } from './product-page'

const FEW = 10

function StockBadge({ canBuy, available }: Variant) {
  if (!canBuy) return <Badge>Sold out</Badge>
  if (available === 0) return <Badge tone="info">On back order</Badge>
  if (available !== null && available < FEW) {
    return <Badge tone="warning">Only {available} left</Badge>
  }
  return <Badge tone="success">In stock</Badge>
}

export function StockNote({ variant }: { variant: Variant }) {
  return (
    <p className="mt-3 flex flex-wrap items-center gap-3 text-sm">
      <StockBadge {...variant} />
      {variant.inCart > 0 && (
        <PathLink to="/cart" className="link">
          {variant.inCart} in your cart
        </PathLink>
      )}
    </p>
  )
}
