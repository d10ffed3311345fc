import { MAX_LINES, type WithCart } from '~/business/cart/cart'
import { openCart } from '~/business/cart/open-cart'
import { saveCart } from '~/business/cart/save-cart'
import type { Context, WriteContext } from '~/business/core/context'
import type { Cart } from '~/business/core/database'
import { NotFound, WrongState } from '~/business/core/errors'
import { say } from '~/business/core/language/phrase'
import { findOrder, orderLink } from '~/business/orders/get-order'
import type { Order } from '~/business/orders/order'
import { closePayment, findLivePages } from '~/business/payments/check-payment'
import { explainToShopper } from '~/business/payments/explain-to-shopper'
import {
  assign,
  each,
  fail,
  guard,
  mapErrors,
  pipe,
  tap,
  transaction,
  withSchema,
} from '~/compose/with-context'

/** Closing the page cancels the order, unless it turns out to have been paid. */
const giveUpPaying = pipe(findOrder, findLivePages, each(mapErrors(closePayment, explainToShopper)))

const endedUnpaid = ({ status, paidAt }: Order): boolean => status === 'cancelled' && !paidAt

const refuseLiveOrder = ({ paidAt }: Order): WrongState =>
  new WrongState(
    paidAt
      ? say('This order has been paid.')
      : say('This order is still waiting for its payment to arrive.'),
  )

async function findOrderedCart({ cartToken }: Order, { db }: Context) {
  const ordered = cartToken && (await db.cart.findUnique({ where: { token: cartToken } }))
  return ordered
    ? { ordered }
    : fail(new NotFound(say('We no longer have the cart of this order.')))
}

/** What the visitor has chosen since then stays, so asking twice adds nothing. */
function refillCart({ cart, ordered }: WithCart & { ordered: Cart }): WithCart {
  const missing = ordered.lines.filter(
    (old) => !cart.lines.some((line) => line.variantId === old.variantId),
  )
  const { email, address, extras, shippingMethodId } = cart.address ? cart : ordered
  const lines = [...cart.lines, ...missing].slice(0, MAX_LINES)
  return {
    cart: {
      ...cart,
      lines,
      email,
      address,
      extras,
      shippingMethodId,
      couponCode: cart.couponCode ?? ordered.couponCode,
    },
  }
}

const openVisitorCart = (_: unknown, context: WriteContext) => openCart({}, context)

/** The ordered cart stays its order's, so its contents go into the visitor's present one. */
export const restoreCart = withSchema(orderLink)(
  pipe(
    tap(giveUpPaying),
    findOrder,
    guard(endedUnpaid, refuseLiveOrder),
    findOrderedCart,
    transaction(pipe(assign({ cart: openVisitorCart }), refillCart, saveCart)),
  ),
)
