import {
  assign,
  fail,
  InputError,
  pipe,
  tap,
  transaction,
  withSchema,
} from '~/compose/with-context'
import { canSupply, nameItem } from '../catalog/product'
import type { Context } from '../context'
import { NotFound } from '../errors'
import { id, wholeNumber } from '../fields'
import { MAX_LINES, MAX_QUANTITY, type CartLine, type WithCart } from './cart'
import { findOffers, refuseShortage, type Offer } from './items'
import { cartReference, openCart } from './open-cart'
import { saveCart } from './save-cart'

const variantChoice = cartReference.extend({ variantId: id('Choose an option.') })
const quantity = wholeNumber(1, MAX_QUANTITY)

type Choice = WithCart & { variantId: number }
type Wish = WithCart & { offer: Offer; quantity: number }

async function getOffer({ variantId }: { variantId: number }, context: Context) {
  const offers = await findOffers([variantId], context)
  return (
    offers.get(variantId) ??
    fail(new NotFound('That product is no longer for sale.', ['variantId']))
  )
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
    findLine(choice) ?? fail(new NotFound('That item is no longer in your cart.', ['variantId']))
  )
}

function putLine({ cart, offer, quantity }: Wish) {
  const { variantId, productId } = offer
  const index = cart.lines.findIndex((line) => line.variantId === variantId)
  if (quantity > MAX_QUANTITY) {
    return fail(
      new InputError(`A cart holds at most ${MAX_QUANTITY.toLocaleString('en')} of one item.`, [
        'quantity',
      ]),
    )
  }
  if (index === -1 && cart.lines.length >= MAX_LINES) {
    return fail(new InputError(`A cart holds at most ${MAX_LINES} different items.`, ['variantId']))
  }
  if (!canSupply(offer, quantity)) return fail(refuseShortage(offer, ['quantity']))
  const line = { variantId, productId, label: nameItem(offer), quantity }
  return {
    cart: { ...cart, lines: index === -1 ? [...cart.lines, line] : cart.lines.with(index, line) },
  }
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
      assign({ offer: getOffer, quantity: countWithCart }),
      putLine,
      saveCart,
    ),
  ),
)

export const setQuantity = withSchema(variantChoice.extend({ quantity }))(
  transaction(
    pipe(assign({ cart: openCart }), tap(getLine), assign({ offer: getOffer }), putLine, saveCart),
  ),
)

export const removeItem = withSchema(variantChoice)(
  transaction(pipe(assign({ cart: openCart }), dropLine, saveCart)),
)

export const clearCart = withSchema(cartReference)(
  transaction(pipe(assign({ cart: openCart }), dropEverything, saveCart)),
)
