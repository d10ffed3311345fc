// What `placeOrder` turns a cart into: Cart → PricedCart → Checkout → ReservedCheckout → UnpaidOrder.
import type { PricedCart } from '~/business/cart/price-cart'
import type { StockMove } from '~/business/catalog/stock/record-stock-changes'
import type { PaymentMethod } from '~/business/core/database'
import type { Address } from '~/business/pricing/delivery/address'

/** What the shopper says by pressing the button. */
export interface Agreement {
  paymentMethod: PaymentMethod
  expectedTotal: number
  /** The items and the shipping method that the page showed. A program may leave them out. */
  expectedItems?: string
  shippingMethodId?: number
}

/** A priced cart with all that an order needs. */
export interface Checkout extends PricedCart, Agreement {
  email: string
  address: Address
  /** So `shippingMethod` is null only if there is nothing to ship. */
  shippingRefusal: null
}

/** A checkout whose units have been taken from stock. Only this can be saved as an order. */
export interface ReservedCheckout extends Checkout {
  taken: StockMove[]
}
