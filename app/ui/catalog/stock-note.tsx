import { Badge } from '../badge'
import { PathLink } from '../path-link'
import { useTranslator } from '../translate'
import type { Variant } from './product-page'

const FEW = 10

function StockBadge({ canBuy, available }: Variant) {
  const t = useTranslator()
  if (!canBuy) return <Badge>{t('Sold out')}</Badge>
  if (available === 0) return <Badge tone="info">{t('On back order')}</Badge>
  if (available !== null && available < FEW) {
    return <Badge tone="warning">{t('Only {available} left', { available })}</Badge>
  }
  return <Badge tone="success">{t('In stock')}</Badge>
}

export function StockNote({ variant }: { variant: Variant }) {
  const t = useTranslator()
  return (
    <p className="mt-3 flex flex-wrap items-center gap-3 text-sm">
      <StockBadge {...variant} />
      {variant.inCart > 0 && (
        <PathLink to="/cart" className="link">
          {t('{count} in your cart', { count: variant.inCart })}
        </PathLink>
      )}
    </p>
  )
}
