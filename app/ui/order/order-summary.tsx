import { Card } from '../card'
import { ItemList } from '../cart/item-list'
import { Totals } from '../cart/totals'
import { useTranslator } from '../translate'
import type { Order } from './order'

export function OrderSummary({ order }: { order: Order }) {
  const t = useTranslator()
  const items = order.lines.map((line) => ({
    ...line,
    image: line.imageSrc ? { src: line.imageSrc, alt: '' } : null,
  }))
  return (
    <Card title={t('Summary')}>
      <ItemList items={items} currency={order} />
      <Totals {...order} currency={order} />
    </Card>
  )
}
