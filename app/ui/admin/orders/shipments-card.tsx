import { Button } from '../../button'
import { Card } from '../../card'
import { Checkbox } from '../../form/checkbox'
import { FoldedForm } from '../../form/folded-form'
import { useFormState } from '../../form/form-state'
import { IntentForm } from '../../form/intent-form'
import type { Shipment } from '../../order/order'
import { ShipmentDetails } from '../../order/shipment-details'
import { PathLink } from '../../path-link'
import type { OrderDetails } from './order-details'
import { TrackingFields } from './tracking-fields'

export function ShipmentsCard({ order, work }: Pick<OrderDetails, 'order' | 'work'>) {
  if (order.shipments.length === 0) return null
  return (
    <Card title="Shipments">
      <ol className="grid gap-4 divide-y divide-line text-sm *:not-last:pb-4">
        {order.shipments.map((shipment) => (
          <li key={shipment.number} className="min-w-0">
            <div className="mb-1 flex justify-between gap-3">
              <h3 className="eyebrow">Shipment {shipment.number}</h3>
              {shipment.delivery !== 'none' && (
                <PathLink
                  to={`/admin/orders/slips?numbers[]=${order.number}&shipment=${shipment.number}`}
                  className="link"
                >
                  Its packing slip
                </PathLink>
              )}
            </div>
            <ShipmentDetails shipment={shipment} />
            {shipment.delivery === 'parcel' && !work.isErased && (
              <IntentForm
                intent="correctShipment"
                hidden={{ shipment: shipment.number }}
                className="grid gap-2"
              >
                <Correction shipment={shipment} carriers={work.carriers} />
              </IntentForm>
            )}
          </li>
        ))}
      </ol>
    </Card>
  )
}

function Correction(tracking: { shipment: Shipment; carriers: string[] }) {
  return (
    <FoldedForm summary="Correct the tracking" open={useFormState().refusal !== undefined}>
      <div className="mt-2 grid gap-4">
        <TrackingFields {...tracking} />
        <Checkbox name="notify" label="Send its mail again" defaultChecked />
        <Button variant="secondary" className="justify-self-start">
          Save tracking
        </Button>
      </div>
    </FoldedForm>
  )
}
