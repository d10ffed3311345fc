import * as z from 'zod'
import type { WithCart } from '~/business/cart/cart'
import { priceCart } from '~/business/cart/price-cart'
import type { Context } from '~/business/core/context'
import { wholeNumber } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import { CARD } from '~/business/core/ports/card-provider'
import { announceOrder } from '~/business/orders/announce-order'
import { payInFull } from '~/business/orders/mark-paid'
import { awaitsCard, type Order } from '~/business/orders/order'
import { presentOrder } from '~/business/orders/present-order'
import { publishOrder } from '~/business/orders/publish-order'
import { recordEntry } from '~/business/orders/record-event'
import { openPaymentPage, planCardPayment } from '~/business/payments/payment-page'
import { voidOrder } from '~/business/payments/void-order'
import { earnsGift } from '~/business/pricing/gift'
import {
  assign,
  branch,
  named,
  pipe,
  tap,
  transaction,
  undoable,
  when,
  withSchema,
} from '~/compose/with-context'
import { addGift } from './add-gift'
import { buildCheckout } from './build-checkout'
import {
  confirmCardLimits,
  confirmItems,
  confirmPayLaterCeiling,
  confirmPaymentMethod,
  confirmShipping,
  confirmStock,
  confirmTotal,
} from './confirm'
import { findEarlierOrder, holdCart } from './hold-cart'
import { limitUnpaidOrders } from './limit-unpaid-orders'
import { reportSellOut } from './report-sell-out'
import { redeemCoupon, reserveStock } from './reserve'
import { saveOrder } from './save-order'
import { applyDelivery, deliveryForm, hasDelivery, storeDelivery } from './set-delivery'

const orderForm = deliveryForm.extend({
  paymentMethod: z.enum(['manual', CARD, 'test'], say('Choose how to pay.')),
  expectedTotal: wholeNumber(
    0,
    Number.MAX_SAFE_INTEGER,
    say('Send the total that was shown, in minor units.'),
  ),
  expectedItems: z.string(say('Send the items that were shown, as text.')).optional(),
})

const isEnteredByStaff = (_: Order, { entry }: Context): boolean => entry !== undefined
const isPaidAtOnce = (order: Order, { entry }: Context): boolean =>
  order.total === 0 || order.paymentMethod === 'test' || entry?.isPaid === true
const needsNoCard = (order: Order): boolean => !awaitsCard(order)
const isPaidLater = (order: Order): boolean =>
  order.status === 'awaiting_payment' && needsNoCard(order)
const isOpen = ({ cart }: WithCart): boolean => !cart.ordered

const createOrder = named(
  'createOrder',
  pipe(
    assign({ cart: applyDelivery }),
    assign({ priced: priceCart }),
    buildCheckout,
    confirmStock,
    confirmShipping,
    confirmTotal,
    confirmItems,
    confirmPaymentMethod,
    confirmPayLaterCeiling,
    confirmCardLimits,
    when(earnsGift, addGift),
    reserveStock,
    redeemCoupon,
    tap(limitUnpaidOrders),
    saveOrder,
    when(isEnteredByStaff, tap(recordEntry)),
    tap(publishOrder('order.placed')),
    when(isPaidAtOnce, payInFull),
    when(awaitsCard, planCardPayment),
    when(needsNoCard, tap(announceOrder)),
    when(isPaidLater, tap(reportSellOut)),
  ),
)

/** A cart that is placed again, at once or later, gives the same order. */
const orderOnce = branch(holdCart, ({ cart }) => (cart.ordered ? 'repeat' : 'new'), {
  repeat: findEarlierOrder,
  new: createOrder,
})

/** Its own transaction, so that the cart keeps a new address even if the order is then refused. */
const keepDelivery = transaction(
  pipe(holdCart, when(isOpen, pipe(assign({ cart: applyDelivery }), storeDelivery))),
)

/** The provider is called after the commit, so what a rollback cannot take back has an undo. */
export const placeOrder = withSchema(orderForm)(
  pipe(
    when(hasDelivery, tap(keepDelivery)),
    undoable(transaction(orderOnce), when(awaitsCard, voidOrder)),
    when(awaitsCard, openPaymentPage),
    presentOrder,
  ),
)
