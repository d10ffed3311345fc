import { Card } from '../../card'
import { Totals } from '../../cart/totals'
import { Price } from '../../price'
import { ProductImage } from '../../product-image'
import type { OrderDetails } from './order-details'

export function OrderItems({ order }: Pick<OrderDetails, 'order'>) {
  return (
    <Card title="Items">
      <ul className="mb-4 grid gap-4 border-b border-line pb-5 text-sm">
        {order.lines.map((line, index) => (
          <li key={index} className="flex items-center gap-3">
            <ProductImage
              image={line.imageSrc ? { src: line.imageSrc, alt: '' } : null}
              sizes="56px"
              className="w-14 rounded-lg"
            />
            <div className="grow wrap-anywhere">
              <p className="font-semibold">{line.name}</p>
              <p className="text-muted">
                {[line.variantName, line.sku && `SKU ${line.sku}`, line.gift && 'Free gift']
                  .filter(Boolean)
                  .join(' · ')}
              </p>
              <p>
                {line.quantity} × <Price amount={line.unitPrice} currency={order} />
                {line.shippedQuantity > 0 &&
                  (!order.shippedAt || line.shippedQuantity < line.quantity) && (
                    <strong> · {line.shippedQuantity} shipped</strong>
                  )}
                {line.refundedQuantity > 0 && (
                  <strong className="text-danger"> · {line.refundedQuantity} refunded</strong>
                )}
              </p>
            </div>
            <Price amount={line.unitPrice * line.quantity} currency={order} />
          </li>
        ))}
      </ul>
      <Totals {...order} currency={order} />
    </Card>
  )
}
