// An order that staff enter is a cart like any other, named by its token, and the shopper's own
// functions fill and place it.
import * as z from 'zod'
import { applyCoupon, removeCoupon } from '~/business/cart/apply-coupon'
import { addItem, removeItem, setQuantity } from '~/business/cart/change-lines'
import { placeOrder } from '~/business/checkout/place-order'
import { setAddress, setShipping } from '~/business/checkout/set-delivery'
import { requireStaff } from '~/business/core/permissions'
import { mapParameters, match, pipe, withSchema } from '~/compose/with-context'
import { forCustomer, forPayingCustomer } from './for-customer'

const paymentForm = z.looseObject({
  paid: z.union([z.boolean(), z.stringbool()], 'Say whether the customer has paid.'),
})

export const enterOrder = pipe(
  requireStaff,
  match('intent', {
    add: mapParameters(addItem, forCustomer),
    setQuantity: mapParameters(setQuantity, forCustomer),
    remove: mapParameters(removeItem, forCustomer),
    applyCoupon: mapParameters(applyCoupon, forCustomer),
    removeCoupon: mapParameters(removeCoupon, forCustomer),
    setAddress: mapParameters(setAddress, forCustomer),
    setShipping: mapParameters(setShipping, forCustomer),
    place: withSchema(paymentForm)(mapParameters(placeOrder, forPayingCustomer)),
  }),
)
