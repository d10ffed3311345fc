import * as z from 'zod'
import { findVariants } from '~/business/admin/products/find-variants'
import { getCart } from '~/business/cart/get-cart'
import { cartReference, type CartReference } from '~/business/cart/open-cart'
import type { Context } from '~/business/core/context'
import { searchQuery } from '~/business/core/fields'
import { requireStaff } from '~/business/core/permissions'
import { toOrderNumber } from '~/business/orders/order'
import { getCheckoutPage } from '~/business/storefront/get-checkout-page'
import { collect, mapParameters, pipe, recover, withSchema } from '~/compose/with-context'
import { forCustomer } from './for-customer'

const MAX_SHOWN = 12

async function searchVariants({ q }: { q: string }, context: Context) {
  const { variants, isAll } = q ? await findVariants({ q }, context) : { variants: [], isAll: true }
  return { q, variants: variants.slice(0, MAX_SHOWN), isAll: isAll && variants.length <= MAX_SHOWN }
}

/** The browser's Back button leads to a cart that has been placed. */
async function findPlacedNumber({ cartToken }: CartReference, { db }: Context) {
  const order = cartToken && (await db.order.findUnique({ where: { cartToken } }))
  return order ? toOrderNumber(order) : null
}

function readTerms(_: unknown, { shop: { unpaidOrderDays, paymentInstructions } }: Context) {
  return { unpaidOrderDays, hasInstructions: paymentInstructions !== '' }
}

const whileEmpty = (): null => null

export const getOrderEntry = pipe(
  requireStaff,
  mapParameters(
    collect({
      search: withSchema(z.object({ q: searchQuery }))(searchVariants),
      cart: getCart,
      placedNumber: withSchema(cartReference)(findPlacedNumber),
      checkout: recover(getCheckoutPage, { WrongState: whileEmpty }),
      terms: readTerms,
    }),
    forCustomer,
  ),
)
