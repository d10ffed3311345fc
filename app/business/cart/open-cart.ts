import * as z from 'zod'
import { getUserId, isMember, type Actor } from '~/business/core/actor'
import type { Context, Visitor, WriteContext } from '~/business/core/context'
import type { Cart } from '~/business/core/database'
import { NotFound, TooManyAttempts, WrongState } from '~/business/core/errors'
import { lookupKey } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import { createToken } from '~/business/core/tokens'
import { fail } from '~/compose/with-context'

/** API clients name their cart. Without a name, it is the one that the visitor's browser keeps. */
export const cartReference = z.object({ cartToken: lookupKey.optional() })
export type CartReference = z.output<typeof cartReference>

export const refuseUnknownCart = (): NotFound => new NotFound(say('We could not find that cart.'))

export async function findOpenCart(
  { cartToken }: Pick<Visitor, 'cartToken'>,
  { db }: Pick<Context, 'db'>,
): Promise<Cart | null> {
  const cart = cartToken ? await db.cart.findUnique({ where: { token: cartToken } }) : null
  return cart?.ordered ? null : cart
}

/** An account's cart holds its address, so a browser whose login has ended loses that too. */
export function keepOwnCart(visitor: Visitor, actor: Actor): Visitor {
  const userId = visitor.cart?.userId ?? null
  const isOwn = userId === null || userId === getUserId(actor)
  return isOwn ? visitor : { ...visitor, cartToken: null, cart: null }
}

/** Not stored yet: a visitor who only browses writes nothing. */
export function makeEmptyCart({ actor, now }: Context): Cart {
  return {
    token: createToken(),
    userId: getUserId(actor),
    lines: [],
    notices: [],
    couponCode: null,
    email: isMember(actor) ? actor.email : null,
    address: null,
    extras: {},
    shippingMethodId: null,
    ordered: false,
    updatedAt: now(),
  }
}

export async function startCart(_: unknown, context: WriteContext) {
  const { db, limits, visitor } = context
  if (!(await limits.allow('newCart', visitor.network))) {
    const wait = await limits.findWait('newCart', visitor.network)
    return fail(new TooManyAttempts(say('Too many carts were started from your network.'), wait))
  }
  return db.cart.create({ data: { ...makeEmptyCart(context), address: undefined } })
}

/** For showing. */
export async function readCart({ cartToken }: CartReference, context: Context) {
  if (cartToken === undefined) return context.visitor.cart ?? makeEmptyCart(context)
  return (
    (await context.db.cart.findUnique({ where: { token: cartToken } })) ?? fail(refuseUnknownCart())
  )
}

/** Writing to the row holds it until the transaction ends, so changes to one cart take turns. */
export async function lockCart(
  { cartToken }: CartReference,
  { db, visitor, now }: WriteContext,
): Promise<Cart | null> {
  const token = cartToken ?? visitor.cartToken
  if (token === null) return null
  const [cart] = await db.cart.updateManyAndReturn({ where: { token }, data: { updatedAt: now() } })
  return cart ?? null
}

/** For changing. A browser's cart that is gone or ordered is replaced; a named one is not. */
export async function openCart(reference: CartReference, context: WriteContext) {
  const cart = await lockCart(reference, context)
  if (cart && !cart.ordered) return cart
  if (reference.cartToken === undefined) return startCart(null, context)
  return fail(
    cart
      ? new WrongState(say('This cart has been ordered. Start a new one.'))
      : refuseUnknownCart(),
  )
}
