import { isMember } from '../accounts/actor'
import { findOffers, type Offer } from '../cart/items'
import { canSupply, nameItem } from '../catalog/product'
import type { Checkout } from '../checkout/confirm'
import type { Context } from '../context'

type WithTotals = Pick<Checkout, 'totals'>

/** Null unless the shop has a gift that is on sale and in stock. */
async function findGift(context: Context): Promise<Offer | null> {
  const { giftVariantId } = context.shop
  if (giftVariantId === null) return null
  const gift = (await findOffers([{ variantId: giftVariantId }], context)).get(giftVariantId)
  return gift && canSupply(gift, 1) ? gift : null
}

function calculateShortfall({ totals }: WithTotals, { shop }: Context): number {
  return Math.max(0, shop.giftThreshold - (totals.subtotal - totals.discount))
}

export function earnsGift(checkout: Checkout, context: Context): boolean {
  const { actor } = context
  return isMember(actor) && actor.wantsGift && calculateShortfall(checkout, context) === 0
}

/** The line costs nothing, so no total changes. `reserveStock` drops it if the last one has gone. */
export async function addGift(checkout: Checkout, context: Context): Promise<Checkout> {
  const gift = await findGift(context)
  if (!gift) return checkout
  const free = { quantity: 1, unitPrice: 0, discount: 0, tax: 0, total: 0 }
  return { ...checkout, lines: [...checkout.lines, { ...gift, ...free, gift: true }] }
}

/** What a member's cart says of the gift. Null when there is none to promise. */
export async function describeGift(
  { cart }: { cart: WithTotals & { lines: { variantId: number; quantity: number }[] } },
  context: Context,
) {
  const { actor, shop } = context
  if (!isMember(actor)) return null
  const gift = await findGift(context)
  const bought = cart.lines.find((line) => line.variantId === gift?.variantId)?.quantity ?? 0
  if (!gift || !canSupply(gift, bought + 1)) return null
  return {
    name: nameItem(gift),
    image: gift.image,
    threshold: shop.giftThreshold,
    shortfall: calculateShortfall(cart, context),
    isWanted: actor.wantsGift,
  }
}
