import { z } from 'zod'
import {
  assign,
  branch,
  fail,
  named,
  pipe,
  tap,
  transaction,
  when,
  withSchema,
} from '~/compose/with-context'
import type { WithCart } from '../cart/cart'
import { cartReference, lockCart, makeEmptyCart, refuseUnknownCart } from '../cart/open-cart'
import { priceCart } from '../cart/price-cart'
import type { Context, WriteContext } from '../context'
import { wholeNumber } from '../fields'
import { announceOrder } from '../orders/announce-order'
import { payInFull } from '../orders/mark-paid'
import { WITH_LINES, type Order } from '../orders/order'
import { presentOrder } from '../orders/present-order'
import { addGift, earnsGift } from '../promotions/gift'
import { confirmComplete, confirmPaymentMethod, confirmStock, confirmTotal } from './confirm'
import { redeemCoupon, reserveStock } from './reserve'
import { saveOrder } from './save-order'

const orderForm = cartReference.extend({
  paymentMethod: z.enum(['manual', 'stripe', 'test'], 'Choose how to pay.'),
  expectedTotal: wholeNumber(
    0,
    Number.MAX_SAFE_INTEGER,
    'Send the total that was shown, in minor units.',
  ),
})

const isPaidAtOnce = (order: Order): boolean => order.total === 0 || order.paymentMethod === 'test'

const createOrder = named(
  'createOrder',
  pipe(
    assign({ priced: priceCart }),
    confirmComplete,
    confirmStock,
    confirmTotal,
    confirmPaymentMethod,
    when(earnsGift, addGift),
    reserveStock,
    redeemCoupon,
    saveOrder,
    when(isPaidAtOnce, payInFull),
    tap(announceOrder),
  ),
)

function findEarlierOrder({ cart }: WithCart, { db }: Context): Promise<Order> {
  return db.order.findUniqueOrThrow({ where: { cartToken: cart.token }, include: WITH_LINES })
}

async function holdCart(form: z.output<typeof orderForm>, context: WriteContext) {
  const cart = await lockCart(form, context)
  if (!cart && form.cartToken !== undefined) return fail(refuseUnknownCart())
  return { ...form, cart: cart ?? makeEmptyCart(context) }
}

/** A cart that is placed again, at once or later, gives the same order. */
const orderOnce = branch(holdCart, ({ cart }) => (cart.ordered ? findEarlierOrder : createOrder), [
  findEarlierOrder,
  createOrder,
])

export const placeOrder = withSchema(orderForm)(pipe(transaction(orderOnce), presentOrder))
