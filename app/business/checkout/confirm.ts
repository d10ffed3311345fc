// What must be true of a cart before anything is taken for it.
import { refuseShortage } from '~/business/catalog/offers'
import { canSupply } from '~/business/catalog/product'
import type { Context } from '~/business/core/context'
import { TotalChanged } from '~/business/core/errors'
import { joinWordings, say, type Phrase } from '~/business/core/language/phrase'
import { wordError } from '~/business/core/language/word-error'
import { formatMoney } from '~/business/core/money/format-money'
import { CARD } from '~/business/core/ports/card-provider'
import { listPaymentMethods } from '~/business/payments/list-payment-methods'
import { fail, InputError } from '~/compose/with-context'
import { refuseShippingMethod } from './choose-shipping'
import type { Checkout } from './states'

export function confirmStock(checkout: Checkout) {
  const shortages = checkout.lines.flatMap((line, index) =>
    canSupply(line, line.quantity) ? [] : refuseShortage(line, ['lines', String(index)]),
  )
  return shortages.length === 0 ? checkout : fail(...shortages)
}

/** A method of the same name, for another zone or weight, has terms that the shopper has not seen. */
export function confirmShipping(checkout: Checkout) {
  const { shippingMethod, shippingMethodId = shippingMethod?.id } = checkout
  if (!shippingMethod || shippingMethodId === shippingMethod.id) return checkout
  if (checkout.cart.shippingMethodId === null) return fail(refuseShippingMethod())
  const message = say(
    'Shipping has changed with your address or your cart. Nothing was ordered: check it and try again.',
  )
  return fail(new InputError(message, ['shippingMethodId']))
}

/** `12x1,7x3` is one of variant 12 and three of variant 7. */
export function listItems({ lines }: { lines: { variantId: number; quantity: number }[] }): string {
  return lines.map(({ variantId, quantity }) => `${variantId}x${quantity}`).join(',')
}

/** Another tab may have swapped an item for one of the same price. */
export function confirmItems(checkout: Checkout) {
  const { expectedItems = listItems(checkout) } = checkout
  if (expectedItems === listItems(checkout)) return checkout
  const message = say('Your cart has changed. Nothing was ordered: check it and try again.')
  return fail(new TotalChanged(message, ['expectedItems']))
}

/** No one is charged a total that they have not seen. */
export function confirmTotal(checkout: Checkout, { shop }: Context) {
  const { totals, expectedTotal, couponRefusal } = checkout
  if (totals.total === expectedTotal) return checkout
  const change = say('Your total is now {amount}. Nothing was ordered: check it and try again.', {
    amount: formatMoney(totals.total, shop),
  })
  return fail(
    new TotalChanged(joinWordings([couponRefusal && wordError(couponRefusal), change]), [
      'expectedTotal',
    ]),
  )
}

export function confirmPaymentMethod(checkout: Checkout, context: Context) {
  const { paymentMethod, totals } = checkout
  const needsNone = totals.total === 0 && paymentMethod === 'manual'
  return needsNone || listPaymentMethods(null, context).includes(paymentMethod)
    ? checkout
    : fail(new InputError(say('That way to pay is not available.'), ['paymentMethod']))
}

/** An order that is paid later holds its stock for days, at no cost to whoever placed it. */
export function confirmPayLaterCeiling(checkout: Checkout, { shop }: Context) {
  const { paymentMethod, totals } = checkout
  const ceiling = shop.payLaterCeiling
  if (paymentMethod !== 'manual' || ceiling === null || totals.total <= ceiling) return checkout
  const message = say(
    'An order that is paid later can be at most {amount}. Change your cart, or pay another way.',
    { amount: formatMoney(ceiling, shop) },
  )
  return fail(new InputError(message, ['paymentMethod']))
}

export function confirmCardLimits(checkout: Checkout, { shop, payments }: Context) {
  const { total } = checkout.totals
  if (checkout.paymentMethod !== CARD || total === 0 || !payments.card) return checkout
  const { min, max, step } = payments.card.getLimits(shop.currency)
  const show = (limit: number) => ({ amount: formatMoney(limit, shop) })
  const refuse = (rule: Phrase) =>
    fail(
      new InputError(joinWordings([rule, say('Change your cart, or pay another way.')]), [
        'paymentMethod',
      ]),
    )
  if (total < min) return refuse(say('A card payment must be at least {amount}.', show(min)))
  if (total > max) return refuse(say('A card payment must be at most {amount}.', show(max)))
  if (total % step === 0) return checkout
  return refuse(say('A card payment must be a multiple of {amount}.', show(step)))
}
