import { useFetchers } from '@remix-run/react'
import { formatCount } from '~/business/core/text/count'
import { Button } from '../../button'
import type { CheckoutPage } from '../../checkout/checkout-page'
import { postIntent } from '../../form/post-intent'
import { RadioGroup } from '../../form/radio-group'
import { TextArea } from '../../form/text-area'
import { Price } from '../../price'
import type { OrderEntry } from './order-entry'

type EntryPaymentProps = Pick<CheckoutPage, 'cart' | 'expectedItems'> & Pick<OrderEntry, 'terms'>

export function EntryPayment({ cart, expectedItems, terms }: EntryPaymentProps) {
  const isTotalChanging = useFetchers().some(({ state }) => state !== 'idle')
  const { total } = cart.totals
  if (!cart.address || (cart.needsShipping && cart.shippingMethodId === null))
    return <p className="text-muted">The total is known once there is an address to serve.</p>
  const instructions = terms.hasInstructions
    ? 'They get your payment instructions.'
    : 'The shop has no payment instructions, so tell them how to pay.'
  const options = [
    {
      value: 'false',
      label: 'To be paid later',
      hint: `${instructions} It is cancelled if it is still unpaid after ${formatCount(terms.unpaidOrderDays, 'day')}.`,
    },
    {
      value: 'true',
      label: 'Already paid',
      hint: 'In cash, say. Its invoice is issued at once, and cannot be changed.',
    },
  ]
  return (
    <div className="grid gap-4">
      <input type="hidden" name="expectedItems" value={expectedItems} />
      <input type="hidden" name="expectedTotal" value={total} />
      {total === 0 ? (
        <p>
          <input type="hidden" name="paid" value="true" />
          There is nothing to pay.
        </p>
      ) : (
        <RadioGroup name="paid" label="Payment" hideLabel defaultValue="false" options={options} />
      )}
      <TextArea
        name="note"
        label="The customer’s note (optional)"
        hint="They can read it on the order’s page."
        rows={2}
        defaultValue={cart.note}
      />
      <Button {...postIntent('place')} size="lg" pending={isTotalChanging || undefined}>
        Place order · <Price amount={total} />
      </Button>
    </div>
  )
}
