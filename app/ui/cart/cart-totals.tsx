import { useFetchers } from '@remix-run/react'
import type { CartView } from '~/business/cart/present-cart'
import { Totals } from './totals'

function findUnknown(cart: CartView) {
  const { address, needsShipping, shippingMethodId, pricesIncludeTax } = cart
  const why = 'After your address'
  if (!needsShipping) return address || pricesIncludeTax ? undefined : { label: 'Tax', why }
  if (!address && cart.shipsFree)
    return {
      label: `Shipping (${cart.couponCode})`,
      why: pricesIncludeTax ? 'Free' : 'Free; tax after your address',
    }
  if (!address) return { label: pricesIncludeTax ? 'Shipping' : 'Shipping and tax', why }
  return shippingMethodId === null ? { label: 'Shipping', why: 'Not available' } : undefined
}

/** Pulses while a change is on its way, and is read out when it has arrived. */
export function CartTotals({ cart }: { cart: CartView }) {
  const isPending = useFetchers().some(({ state }) => state !== 'idle')
  const shipping = cart.shippingMethods.find(({ id }) => id === cart.shippingMethodId)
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
        shippingMethod={shipping?.name}
        unknown={findUnknown(cart)}
      />
    </div>
  )
}
