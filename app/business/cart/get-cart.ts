import { assign, collect, pipe, transaction, withSchema } from '~/compose/with-context'
import { findUnpaidCardOrder } from '../orders/find-unpaid-order'
import { describeGift } from '../promotions/gift'
import { recommendProducts } from '../recommendations/recommend-products'
import { cartReference, readCart, startCart } from './open-cart'
import { presentCart } from './present-cart'
import { priceCart } from './price-cart'

export const getCart = withSchema(cartReference)(
  pipe(collect({ cart: readCart }), priceCart, presentCart),
)

export const createCart = pipe(collect({ cart: transaction(startCart) }), priceCart, presentCart)

export const getCartPage = pipe(
  collect({ cart: getCart, recommendations: recommendProducts, unpaidOrder: findUnpaidCardOrder }),
  assign({ gift: describeGift }),
)
