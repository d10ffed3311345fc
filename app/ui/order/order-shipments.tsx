import { Card } from '../card'
import { useTranslator } from '../translate'
import type { Order } from './order'
import { ShipmentDetails } from './shipment-details'

/** Nothing for a single shipment without tracking, of which the status says all there is. */
export function OrderShipments({ order: { shipments, status } }: { order: Order }) {
  const t = useTranslator()
  const [first, second] = shipments
  const isTracked = first?.carrier || first?.trackingNumber || first?.trackingUrl
  if (!first || (!second && !isTracked && status === 'shipped')) return null
  return (
    <Card title={t('Shipments')}>
      <ol className="grid gap-4 divide-y divide-line *:not-last:pb-4">
        {shipments.map((shipment) => (
          <li key={shipment.number} className="min-w-0">
            <ShipmentDetails shipment={shipment} />
          </li>
        ))}
      </ol>
    </Card>
  )
}
