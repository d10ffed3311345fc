// What must be true of a cart before anything is taken for it.
import { fail, InputError } from '~/compose/with-context'
import { refuseShortage } from '../cart/items'
import type { PricedCart } from '../cart/price-cart'
import { canSupply } from '../catalog/product'
import type { Context } from '../context'
import type { PaymentMethod } from '../database'
import { TotalChanged } from '../errors'
import { MAX_TOTAL } from '../money/arithmetic'
import { formatMoney } from '../money/format-money'
import type { ShippingOffer } from '../pricing/calculate-prices'
import type { Address } from '../shipping/address'
import { listPaymentMethods } from './payment-methods'

interface Placement {
  priced: PricedCart
  paymentMethod: PaymentMethod
  expectedTotal: number
}

/** A priced cart with all that an order needs. Only this can be saved as one. */
export interface Checkout extends PricedCart, Omit<Placement, 'priced'> {
  email: string
  address: Address
  shippingMethod: ShippingOffer
}

export function confirmComplete({ priced, paymentMethod, expectedTotal }: Placement) {
  const { cart, lines, shippingMethod, totals } = priced
  const { email, address } = cart
  if (lines.length === 0) return fail(new InputError('Your cart is empty.', ['lines']))
  if (totals.subtotal > MAX_TOTAL)
    return fail(new InputError('This is too much for one order.', ['lines']))
  if (!email || !address) return fail(new InputError('Enter your address first.', ['address']))
  if (!shippingMethod)
    return fail(new InputError('We no longer ship to this country.', ['address', 'country']))
  const checkout: Checkout = {
    ...priced,
    email,
    address,
    shippingMethod,
    paymentMethod,
    expectedTotal,
  }
  return checkout
}

export function confirmStock(checkout: Checkout) {
  const shortages = checkout.lines.flatMap((line, index) =>
    canSupply(line, line.quantity) ? [] : refuseShortage(line, ['lines', String(index)]),
  )
  return shortages.length === 0 ? checkout : fail(...shortages)
}

/** No one is charged a total that they have not seen. */
export function confirmTotal(checkout: Checkout, { shop }: Context) {
  const { totals, expectedTotal, couponRefusal } = checkout
  if (totals.total === expectedTotal) return checkout
  const change = `Your total is now ${formatMoney(totals.total, shop)}. Nothing was ordered: check it and try again.`
  return fail(
    new TotalChanged(couponRefusal ? `${couponRefusal.message} ${change}` : change, [
      'expectedTotal',
    ]),
  )
}

export function confirmPaymentMethod(checkout: Checkout, context: Context) {
  const { paymentMethod, totals } = checkout
  const needsNone = totals.total === 0 && paymentMethod === 'manual'
  return needsNone || listPaymentMethods(null, context).includes(paymentMethod)
    ? checkout
    : fail(new InputError('That way to pay is not available.', ['paymentMethod']))
}

export function confirmCardLimits(checkout: Checkout, { shop, payments }: Context) {
  const { total } = checkout.totals
  if (checkout.paymentMethod !== 'stripe' || total === 0 || !payments.card) return checkout
  const { min, max, step } = payments.card.getLimits(shop.currency)
  const refuse = (rule: string, amount: number) =>
    fail(
      new InputError(
        `A card payment must be ${rule} ${formatMoney(amount, shop)}. Change your cart, or pay another way.`,
        ['paymentMethod'],
      ),
    )
  if (total < min) return refuse('at least', min)
  if (total > max) return refuse('at most', max)
  return total % step === 0 ? checkout : refuse('a multiple of', step)
}
