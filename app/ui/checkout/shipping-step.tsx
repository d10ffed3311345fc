import { useFetcher, useLocation } from '@remix-run/react'
import { useCallback, useEffect, useRef } from 'react'
import { Button } from '../button'
import { postIntent } from '../form/post-intent'
import { RadioGroup } from '../form/radio-group'
import { isRefusal } from '../form/refusal'
import { Notice } from '../notice'
import { ArrivalDays } from '../order/arrival-days'
import { Price } from '../price'
import { Sentence, useTranslator } from '../translate'
import type { CheckoutPage } from './checkout-page'

type ShippingStepProps = Pick<CheckoutPage, 'cart' | 'arrivals'>

export function ShippingStep({ cart, arrivals }: ShippingStepProps) {
  const t = useTranslator()
  if (!cart.address)
    return <p className="text-muted">{t('Enter your address to see the options.')}</p>
  const refusal = cart.notices.find(({ kind }) => kind === 'shipping')
  if (refusal) return <Notice tone="warning">{refusal.message}</Notice>
  const key = cart.shippingMethods.map(({ id }) => id).join()
  return <ShippingChoices key={key} cart={cart} arrivals={arrivals} />
}

type MethodHintProps = {
  method: CheckoutPage['cart']['shippingMethods'][number]
  arrival: CheckoutPage['arrivals'][string] | undefined
}

function MethodHint({
  method: { price, freeFrom, pickupPlace, pickupInstructions },
  arrival,
}: MethodHintProps) {
  const t = useTranslator()
  return (
    <span className="grid whitespace-pre-line">
      {pickupPlace && <span>{t('Pick up at {place}', { place: pickupPlace })}</span>}
      {pickupInstructions && <span>{pickupInstructions}</span>}
      {arrival && (
        <span>
          {pickupPlace ? (
            <Sentence
              text="Expected to be ready: <days></days>"
              values={{ days: <ArrivalDays {...arrival} /> }}
            />
          ) : (
            <Sentence
              text="Estimated delivery: <days></days>"
              values={{ days: <ArrivalDays {...arrival} /> }}
            />
          )}
        </span>
      )}
      {price > 0 && freeFrom !== null && (
        <span>
          <Sentence
            text="Free from <amount></amount>"
            values={{ amount: <Price amount={freeFrom} /> }}
          />
        </span>
      )}
    </span>
  )
}

/** Saves a choice at once, so that the total follows. The latest waits for the one that is out. */
function useSavedChoice() {
  const { state, submit, data } = useFetcher<unknown>()
  const waiting = useRef<string | null>(null)

  const save = useCallback(
    (shippingMethodId: string) => {
      waiting.current = state === 'idle' ? null : shippingMethodId
      if (state === 'idle') submit({ intent: 'setShipping', shippingMethodId }, { method: 'post' })
    },
    [state, submit],
  )
  useEffect(() => {
    if (waiting.current !== null) save(waiting.current)
  }, [save])

  return { save, errors: isRefusal(data) ? data.errors : [] }
}

function ShippingChoices({ cart, arrivals }: ShippingStepProps) {
  const t = useTranslator()
  const { save, errors } = useSavedChoice()
  const { key } = useLocation()
  const step = useRef<HTMLDivElement>(null)

  useEffect(() => {
    // Saving an address folds away the fields that had the focus.
    if (document.activeElement === document.body && key !== 'default') {
      step.current?.querySelector<HTMLElement>(':checked')?.focus({ preventScroll: true })
    }
  }, [key])

  return (
    <div ref={step} className="grid gap-4">
      {cart.shippingMethods.every(({ pickupPlace }) => pickupPlace) && (
        <Notice>{t('We cannot deliver this cart to your address, but you can pick it up.')}</Notice>
      )}
      <RadioGroup
        name="shippingMethodId"
        label={t('Shipping method')}
        hideLabel
        onChange={(event) => save(event.currentTarget.value)}
        defaultValue={cart.shippingMethodId ?? undefined}
        hint={
          Object.values(arrivals).some(Boolean) &&
          t('The dates are for an order that is paid today.')
        }
        options={cart.shippingMethods.map((method) => ({
          value: method.id,
          label: method.name,
          hint: <MethodHint method={method} arrival={arrivals[method.id]} />,
          aside: method.price === 0 ? t('Free') : <Price amount={method.price} />,
        }))}
      />
      {cart.shippingMethods.length > 1 && (
        <Button
          {...postIntent('setShipping')}
          variant="secondary"
          className="justify-self-start not-noscript:hidden"
        >
          {t('Use this shipping method')}
        </Button>
      )}
      {errors.map(({ message }) => (
        <Notice key={message} tone="danger">
          {message}
        </Notice>
      ))}
    </div>
  )
}
