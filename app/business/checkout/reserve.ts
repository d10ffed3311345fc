// Each reservation is one conditional write, so two orders can never both get the last unit or use.
// Locks are always taken in this order: cart, order, variants by id, coupon, invoice series.
import type { CartItem } from '~/business/cart/cart'
import { refuseShortage } from '~/business/catalog/offers'
import { whereCanSupply } from '~/business/catalog/product'
import { moveStock } from '~/business/catalog/stock/move-stock'
import type { StockMove } from '~/business/catalog/stock/record-stock-changes'
import { getUserId } from '~/business/core/actor'
import type { WriteContext } from '~/business/core/context'
import { checkCustomerUses, refuseUsedUp } from '~/business/pricing/coupons/coupon-rules'
import { fail } from '~/compose/with-context'
import type { Checkout, ReservedCheckout } from './states'

/** Null if there was not enough. */
async function takeStock(
  { variantId, quantity, stock }: CartItem,
  context: WriteContext,
): Promise<StockMove | null> {
  if (stock === null) return { variantId, before: null, after: null }
  return moveStock({ variantId, by: -quantity, where: whereCanSupply(quantity) }, context)
}

/** A gift that has run out is left out, and the order goes on without it. */
export async function reserveStock(checkout: Checkout, context: WriteContext) {
  let { lines } = checkout
  const taken: StockMove[] = []
  for (const line of checkout.lines.toSorted((a, b) => a.variantId - b.variantId)) {
    const move = await takeStock(line, context)
    if (move) {
      taken.push(move)
      continue
    }
    if (line.gift) {
      lines = lines.filter((other) => other !== line)
      continue
    }
    const variant = await context.db.variant.findUnique({ where: { id: line.variantId } })
    const path = ['lines', String(checkout.lines.indexOf(line))]
    return fail(refuseShortage({ ...line, stock: variant?.stock ?? 0 }, path))
  }
  return { ...checkout, lines, taken }
}

/** A coupon that took nothing off is not used up, and the order does not name it. */
export async function redeemCoupon(checkout: ReservedCheckout, context: WriteContext) {
  const { coupon, email } = checkout
  const { db, actor } = context
  const saving = checkout.totals.discount + checkout.shippingWaived
  if (!coupon || saving === 0) return { ...checkout, coupon: null }
  const { count } = await db.coupon.updateMany({
    where: { id: coupon.id, OR: [{ maxUses: null }, { uses: { lt: db.coupon.fields.maxUses } }] },
    data: { uses: { increment: 1 } },
  })
  if (count === 0) return fail(refuseUsedUp(coupon))
  // Counted again now that the coupon is locked: the same customer may be ordering twice at once.
  const refusal = await checkCustomerUses(coupon, { email, userId: getUserId(actor) }, context)
  return refusal ? fail(refusal) : checkout
}
