import { useId } from 'react'
import { TextField } from '../../form/text-field'
import type { Shipment } from '../../order/order'

type TrackingFieldsProps = { carriers: string[]; shipment?: Shipment }

export function TrackingFields({ carriers, shipment }: TrackingFieldsProps) {
  const list = useId()
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <TextField
        name="carrier"
        label="Carrier"
        list={list}
        defaultValue={shipment?.carrier ?? ''}
        autoComplete="off"
      />
      <datalist id={list}>
        {carriers.map((carrier) => (
          <option key={carrier} value={carrier} />
        ))}
      </datalist>
      <TextField
        name="trackingNumber"
        label="Tracking number"
        defaultValue={shipment?.trackingNumber ?? ''}
        autoComplete="off"
      />
      <TextField
        name="trackingUrl"
        type="url"
        label="Tracking link"
        hint="All three are optional. For a carrier from the list, the link is made from the number."
        defaultValue={shipment?.trackingUrl ?? ''}
        autoComplete="off"
        className="col-span-full"
      />
    </div>
  )
}
