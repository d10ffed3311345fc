import { collect, guard, pipe } from '~/compose/with-context'
import { listSavedAddresses } from '../accounts/saved-addresses'
import { getCart } from '../cart/get-cart'
import type { CartView } from '../cart/present-cart'
import { WrongState } from '../errors'
import { listDestinations } from '../shipping/destinations'
import { listPaymentMethods } from './payment-methods'

const hasLines = (cart: CartView): boolean => cart.lines.length > 0

export const getCheckoutPage = collect({
  cart: pipe(
    getCart,
    guard(hasLines, () => new WrongState('Your cart is empty.')),
  ),
  countries: listDestinations,
  savedAddresses: listSavedAddresses,
  paymentMethods: listPaymentMethods,
})
