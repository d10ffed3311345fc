import { listSavedAddresses } from '~/business/accounts/saved-addresses'
import { getCart } from '~/business/cart/get-cart'
import type { CartView } from '~/business/cart/present-cart'
import { listItems } from '~/business/checkout/confirm'
import type { Context } from '~/business/core/context'
import { WrongState } from '~/business/core/errors'
import { say } from '~/business/core/language/phrase'
import { estimateArrival } from '~/business/orders/delivery'
import { listPaymentMethods } from '~/business/payments/list-payment-methods'
import { toAddressLines } from '~/business/pricing/delivery/address-lines'
import { COUNTRY_CODES, nameCountries } from '~/business/pricing/delivery/countries'
import { listDestinations } from '~/business/pricing/delivery/destinations'
import { listSentCountries, prepareAddressFields } from '~/business/pricing/shop-address-format'
import { assign, collect, guard, pipe } from '~/compose/with-context'

const hasLines = (cart: CartView): boolean => cart.lines.length > 0
const listCartItems = ({ cart }: { cart: CartView }): string => listItems(cart)
const readPayLaterCeiling = (_: unknown, { shop }: Context): number | null => shop.payLaterCeiling

/** With nothing to ship, the address is only for the tax and the invoice, and can be anywhere. */
async function listCountries({ cart }: { cart: CartView }, context: Context) {
  if (cart.needsShipping) return listDestinations(null, context)
  return nameCountries(COUNTRY_CODES, context.shop.locale)
}

/** By method, for an order that is paid now. */
function listArrivals({ cart }: { cart: CartView }, context: Context) {
  return Object.fromEntries(
    cart.shippingMethods.map((each) => [each.id, estimateArrival(each, context.now(), context)]),
  )
}

type Gathered = { cart: CartView; countries: { code: string }[]; sentCountries: string[] }

async function prepareAddressStep({ cart, countries, sentCountries }: Gathered, context: Context) {
  const { locale, requirePhone } = context.shop
  const { address, billingAddress } = cart
  const addresses = [address, billingAddress]
  return {
    ...(await prepareAddressFields({ countries, addresses, sentCountries }, context)),
    billingCountries: nameCountries(COUNTRY_CODES, locale),
    requirePhone,
    lines: address ? toAddressLines(address, locale) : [],
    billingLines: billingAddress ? toAddressLines(billingAddress, locale) : [],
  }
}

export const getCheckoutPage = pipe(
  collect({
    cart: pipe(
      getCart,
      guard(hasLines, () => new WrongState(say('Your cart is empty.'))),
    ),
    sentCountries: listSentCountries,
    savedAddresses: listSavedAddresses,
    paymentMethods: listPaymentMethods,
    payLaterCeiling: readPayLaterCeiling,
  }),
  assign({ expectedItems: listCartItems, countries: listCountries, arrivals: listArrivals }),
  assign({ addressStep: prepareAddressStep }),
)
