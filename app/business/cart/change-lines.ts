import { findOffers, refuseShortage, type Offers } from '~/business/catalog/offers'
import { canSupply, nameItem } from '~/business/catalog/product'
import type { Context } from '~/business/core/context'
import { NotFound } from '~/business/core/errors'
import { id, wholeNumber } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import {
  assign,
  fail,
  InputError,
  pipe,
  tap,
  transaction,
  withSchema,
} from '~/compose/with-context'
import { MAX_LINES, MAX_QUANTITY, type CartLine, type WithCart } from './cart'
import { cartReference, openCart } from './open-cart'
import { saveCart } from './save-cart'

const variantChoice = cartReference.extend({ variantId: id(say('Choose an option.')) })
const quantity = wholeNumber(1, MAX_QUANTITY)

type Choice = WithCart & { variantId: number }
type Wish = Choice & { offers: Offers; quantity: number }

/** The chosen variant's, and with it those that pricing the cart will need. */
function getOffers({ cart, variantId }: Choice, context: Context): Promise<Offers> {
  return findOffers([{ variantId }, ...cart.lines], context)
}

function findLine({ cart, variantId }: Choice): CartLine | undefined {
  return cart.lines.find((line) => line.variantId === variantId)
}

function countWithCart(choice: Choice & { quantity: number }): number {
  return choice.quantity + (findLine(choice)?.quantity ?? 0)
}

/** So that a change which arrives late cannot bring back a line that was removed. */
function getLine(choice: Choice) {
  return (
    findLine(choice) ??
    fail(new NotFound(say('That item is no longer in your cart.'), ['variantId']))
  )
}

function putLine({ cart, variantId, offers, quantity }: Wish) {
  const offer = offers.get(variantId)
  if (!offer) return fail(new NotFound(say('That product is no longer for sale.'), ['variantId']))
  const index = cart.lines.findIndex((line) => line.variantId === variantId)
  if (quantity > MAX_QUANTITY) {
    return fail(
      new InputError(
        say('A cart holds at most {max, number} of one item.', { max: MAX_QUANTITY }),
        ['quantity'],
      ),
    )
  }
  if (index === -1 && cart.lines.length >= MAX_LINES) {
    return fail(
      new InputError(say('A cart holds at most {max} different items.', { max: MAX_LINES }), [
        'variantId',
      ]),
    )
  }
  if (!canSupply(offer, quantity)) return fail(refuseShortage(offer, ['quantity']))
  const line = { variantId, productId: offer.productId, label: nameItem(offer), quantity }
  const lines = index === -1 ? [...cart.lines, line] : cart.lines.with(index, line)
  return { cart: { ...cart, lines }, offers }
}

function dropLine({ cart, variantId }: Choice): WithCart {
  return { cart: { ...cart, lines: cart.lines.filter((line) => line.variantId !== variantId) } }
}

function dropEverything({ cart }: WithCart): WithCart {
  return { cart: { ...cart, lines: [], couponCode: null } }
}

export const addItem = withSchema(variantChoice.extend({ quantity: quantity.default(1) }))(
  transaction(
    pipe(
      assign({ cart: openCart }),
      assign({ offers: getOffers, quantity: countWithCart }),
      putLine,
      saveCart,
    ),
  ),
)

export const setQuantity = withSchema(variantChoice.extend({ quantity }))(
  transaction(
    pipe(
      assign({ cart: openCart }),
      tap(getLine),
      assign({ offers: getOffers }),
      putLine,
      saveCart,
    ),
  ),
)

export const removeItem = withSchema(variantChoice)(
  transaction(pipe(assign({ cart: openCart }), dropLine, saveCart)),
)

export const clearCart = withSchema(cartReference)(
  transaction(pipe(assign({ cart: openCart }), dropEverything, saveCart)),
)
