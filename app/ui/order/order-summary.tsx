import { Card } from '../card'
import { ItemList } from '../cart/item-list'
import { Totals } from '../cart/totals'
import type { Order } from './order'

export function OrderSummary({ order }: { order: Order }) {
  const items = order.lines.map((line) => ({
    ...line,
    image: line.imageSrc ? { src: line.imageSrc, alt: '' } : null,
  }))
  return (
    <Card title="Summary">
      <ItemList items={items} currency={order} />
      <Totals {...order} currency={order} />
    </Card>
  )
}
