import { useLocation } from '@remix-run/react'
import { useEffect, useRef } from 'react'
import { Button } from '../button'
import { IntentForm } from '../form/intent-form'
import { RadioGroup } from '../form/radio-group'
import { useAutoSave } from '../form/use-auto-save'
import { Notice } from '../notice'
import { Price } from '../price'
import type { CheckoutPage } from './checkout-page'

export function ShippingStep({ cart }: Pick<CheckoutPage, 'cart'>) {
  if (!cart.address) return <p className="text-muted">Enter your address to see the options.</p>
  if (cart.shippingMethodId === null) {
    return <Notice tone="warning">We no longer ship to this country. Change the address.</Notice>
  }
  return <ShippingForm cart={cart} />
}

function ShippingForm({ cart }: Pick<CheckoutPage, 'cart'>) {
  const { fetcher, save } = useAutoSave()
  const { key } = useLocation()
  const step = useRef<HTMLDivElement>(null)

  useEffect(() => {
    // Saving an address picks the cheapest method again, and folds away the form that had the focus.
    step.current?.querySelector('form')?.reset()
    if (document.activeElement === document.body && key !== 'default') {
      step.current?.querySelector<HTMLElement>(':checked')?.focus({ preventScroll: true })
    }
  }, [key])

  return (
    <div ref={step}>
      <IntentForm
        intent="setShipping"
        fetcher={fetcher}
        onChange={(event) => save(event.currentTarget)}
      >
        <RadioGroup
          name="shippingMethodId"
          label="Shipping method"
          hideLabel
          defaultValue={cart.shippingMethodId ?? undefined}
          options={cart.shippingMethods.map(({ id, name, price, freeFrom }) => ({
            value: id,
            label: name,
            hint: price > 0 && freeFrom !== null && (
              <>
                Free from <Price amount={freeFrom} />
              </>
            ),
            aside: price === 0 ? 'Free' : <Price amount={price} />,
          }))}
        />
        {cart.shippingMethods.length > 1 && (
          <Button variant="secondary" className="justify-self-start not-noscript:hidden">
            Use this shipping method
          </Button>
        )}
      </IntentForm>
    </div>
  )
}
