import { MAX_LINES, MAX_QUANTITY, type CartLine } from '~/business/cart/cart'
import { lockCart, makeEmptyCart } from '~/business/cart/open-cart'
import { writeNotices, type UnwrittenNotice } from '~/business/cart/write-notices'
import { findOffers, type Offer } from '~/business/catalog/offers'
import { canSupply, countAvailable } from '~/business/catalog/product'
import type { WriteContext } from '~/business/core/context'
import type { Cart } from '~/business/core/database'
import { say, type Phrase } from '~/business/core/language/phrase'
import { assign, named, pipe } from '~/compose/with-context'
import type { WithUser } from './credentials'

interface Carts extends WithUser {
  guestCart: Cart | null
  accountCart: Cart | null
}

async function holdGuestCart(_: unknown, context: WriteContext): Promise<Cart | null> {
  const cart = await lockCart({}, context)
  return cart?.userId === null && !cart.ordered ? cart : null
}

async function holdAccountCart({ user }: WithUser, context: WriteContext): Promise<Cart | null> {
  const latest = await context.db.cart.findFirst({
    where: { userId: user.id, ordered: false },
    orderBy: { updatedAt: 'desc' },
  })
  const cart = latest && (await lockCart({ cartToken: latest.token }, context))
  return cart?.ordered ? null : cart
}

function addLines(lines: CartLine[]): CartLine[] {
  const sums = new Map<number, CartLine>()
  for (const line of lines) {
    const earlier = sums.get(line.variantId)?.quantity ?? 0
    sums.set(line.variantId, { ...line, quantity: earlier + line.quantity })
  }
  return [...sums.values()]
}

/** A line that is no longer for sale is left for the cart's own notice. */
function capQuantity({ quantity }: CartLine, offer: Offer | undefined): number {
  const wanted = Math.min(quantity, MAX_QUANTITY)
  return !offer || canSupply(offer, wanted) ? wanted : (countAvailable(offer) ?? wanted)
}

function capLines(wanted: CartLine[], offers: Map<number, Offer>) {
  const lines: CartLine[] = []
  const notices: UnwrittenNotice[] = []
  for (const line of wanted) {
    const { variantId, label } = line
    const notify = (message: Phrase) => notices.push({ kind: 'merged', variantId, message })
    const quantity = capQuantity(line, offers.get(variantId))
    if (quantity === 0)
      notify(say('{item} is sold out, so we took it out of your cart.', { item: label }))
    else if (lines.length === MAX_LINES)
      notify(say('Your cart is full, so we left out {item}.', { item: label }))
    else {
      lines.push({ ...line, quantity })
      if (quantity === line.quantity) continue
      notify(
        say('You had {wanted} of {item} in all. We can only offer {quantity}.', {
          wanted: line.quantity,
          item: label,
          quantity,
        }),
      )
    }
  }
  return { lines, notices }
}

const JOINED: UnwrittenNotice = {
  kind: 'merged',
  message: say('Your cart now also holds what you had saved in your account.'),
}

/** What was chosen as a guest is the more recent, so its coupon and address win. */
async function joinCarts({ user, guestCart, accountCart }: Carts, context: WriteContext) {
  if (!guestCart) return accountCart
  // A new token, since the guest's may be known to whoever used this browser before.
  const cart = accountCart ?? makeEmptyCart(context)
  const wanted = addLines([...guestCart.lines, ...cart.lines])
  const { lines, notices } = capLines(wanted, await findOffers(wanted, context))
  const delivery = guestCart.address ? guestCart : cart
  const data = {
    userId: user.id,
    lines,
    notices: writeNotices(cart.lines.length > 0 ? [JOINED, ...notices] : notices, context),
    couponCode: guestCart.couponCode ?? cart.couponCode,
    email: guestCart.email ?? accountCart?.email ?? user.email,
    address: delivery.address ?? undefined,
    extras: delivery.extras,
    shippingMethodId: delivery.shippingMethodId,
    updatedAt: context.now(),
  }
  const { token } = cart
  await context.db.cart.deleteMany({ where: { token: guestCart.token } })
  return context.db.cart.upsert({ where: { token }, create: { token, ...data }, update: data })
}

/** Gives the account's cart, with the guest's cart poured into it. Null if there is neither. */
export const mergeCarts = named(
  'mergeCarts',
  pipe(assign({ guestCart: holdGuestCart, accountCart: holdAccountCart }), joinCarts),
)
