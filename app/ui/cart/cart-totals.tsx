import { useFetchers } from '@remix-run/react'
import type { CartView } from '~/business/cart/present-cart'
import { useTranslator, type Translator } from '../translate'
import { Totals } from './totals'

function findUnknown(cart: CartView, t: Translator) {
  const { address, needsShipping, shippingMethodId, pricesIncludeTax } = cart
  const why = t('After your address')
  if (!needsShipping || (!address && cart.shipsFree))
    return address || pricesIncludeTax ? undefined : { label: t('Tax'), why }
  if (!address) return { label: pricesIncludeTax ? t('Shipping') : t('Shipping and tax'), why }
  return shippingMethodId === null ? { label: t('Shipping'), why: t('Not available') } : undefined
}

/** Pulses while a change is on its way, and is read out when it has arrived. */
export function CartTotals({ cart }: { cart: CartView }) {
  const t = useTranslator()
  const isPending = useFetchers().some(({ state }) => state !== 'idle')
  const shipping = cart.shippingMethods.find(({ id }) => id === cart.shippingMethodId)
  const freeWith = (!cart.address && cart.shipsFree && cart.couponCode) || undefined
  return (
    <div
      aria-live="polite"
      aria-atomic
      aria-busy={isPending}
      className="motion-safe:aria-busy:animate-pulse"
    >
      <Totals
        {...cart}
        currency={undefined}
        shippingMethod={shipping?.name ?? freeWith}
        unknown={findUnknown(cart, t)}
      />
    </div>
  )
}
