import type { CartView } from '~/business/cart/present-cart'
import type { Currency } from '~/business/core/money/format-amount'
import { Badge } from '../badge'
import { PriceNotes } from '../law/price-notes'
import { Price } from '../price'
import { ProductImage } from '../product-image'
import { useTranslator } from '../translate'

type Item = Pick<
  CartView['lines'][number],
  'name' | 'variantName' | 'image' | 'quantity' | 'unitPrice'
> &
  Partial<Pick<CartView['lines'][number], 'measure'>> & {
    gift?: boolean
    refundedQuantity?: number
  }

/** The lines of a cart or an order, for reading only. */
export function ItemList({ items, currency }: { items: Item[]; currency?: Currency }) {
  const t = useTranslator()
  return (
    <ul className="mb-4 grid gap-4 border-b border-line pb-5 text-sm">
      {items.map((item, index) => (
        <li key={index} className="flex min-w-0 items-center gap-3">
          <ProductImage image={item.image} sizes="56px" decorative className="w-14 rounded-lg" />
          <div className="min-w-0 grow">
            <p className="font-semibold">{item.name}</p>
            <p className="text-muted">
              {item.variantName && `${item.variantName} · `}
              {t('Quantity {quantity}', { quantity: item.quantity })}
              {item.refundedQuantity
                ? ` · ${t('{count} refunded', { count: item.refundedQuantity })}`
                : null}
            </p>
            <PriceNotes measure={item.measure} />
          </div>
          {item.gift ? (
            <Badge tone="accent">{t('Free gift')}</Badge>
          ) : (
            <Price amount={item.unitPrice * item.quantity} currency={currency} />
          )}
        </li>
      ))}
    </ul>
  )
}
