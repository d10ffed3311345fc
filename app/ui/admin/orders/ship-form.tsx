import { Button } from '../../button'
import { IntentForm } from '../../form/intent-form'
import { TextField } from '../../form/text-field'
import type { OrderDetails } from './order-details'
import { TrackingFields } from './tracking-fields'

const BUTTONS = {
  parcel: 'Mark as shipped',
  pickup: 'Mark as ready for pickup',
  none: 'Mark as completed',
}

export function ShipForm({ order, work }: Pick<OrderDetails, 'order' | 'work'>) {
  const goods = work.lines.filter((line) => line.leftToShip > 0 && line.requiresShipping)
  const kind = goods.length > 0 ? order.delivery : 'none'
  const canSplit = goods.length > 1 || goods.some((line) => line.leftToShip > 1)
  return (
    // The key starts it afresh once other quantities are left.
    <IntentForm key={work.lines.map((line) => line.leftToShip).join()} intent="ship">
      <input type="hidden" name="shipmentCount" value={order.shipments.length} />
      {canSplit && (
        <fieldset className="grid min-w-0 gap-3">
          <legend className="mb-3 text-sm text-muted">
            How many now? What you leave out can follow later.
          </legend>
          {goods.map(({ id, name, variantName, leftToShip }, index) => (
            <div key={id}>
              <input type="hidden" name={`lines[${index}][lineId]`} value={id} />
              <TextField
                name={`lines[${index}][quantity]`}
                label={
                  <>
                    {variantName ? `${name} (${variantName})` : name}{' '}
                    <span className="font-normal whitespace-nowrap text-muted">
                      {leftToShip} to ship
                    </span>
                  </>
                }
                inputMode="numeric"
                defaultValue={leftToShip}
                autoComplete="off"
                className="grid grid-cols-[1fr_5rem] items-center gap-x-3 wrap-anywhere [&>label]:mb-0 [&>p]:col-span-full"
              />
            </div>
          ))}
        </fieldset>
      )}
      {kind === 'parcel' && <TrackingFields carriers={work.carriers} />}
      <p className="text-sm">
        {kind !== 'parcel' && 'Nothing is sent. '}The customer is told by mail when you press this.
      </p>
      <Button className="justify-self-start">{BUTTONS[kind]}</Button>
    </IntentForm>
  )
}
