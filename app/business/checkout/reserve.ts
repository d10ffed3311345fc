// Each reservation is one conditional write, so two orders can never both get the last unit or use.
// Locks are always taken in this order: cart, order, variants by id, coupon.
import type { CartItem } from '~/business/cart/cart'
import { refuseShortage } from '~/business/catalog/offers'
import { whereCanSupply } from '~/business/catalog/product'
import { getUserId } from '~/business/core/actor'
import type { WriteContext } from '~/business/core/context'
import { checkCustomerUses, refuseUsedUp } from '~/business/pricing/coupons/coupon-rules'
import { fail } from '~/compose/with-context'
import type { Checkout } from './states'

/** Says whether there was enough. */
export async function takeStock(
  { variantId, quantity, stock }: CartItem,
  { db }: WriteContext,
): Promise<boolean> {
  if (stock === null) return true
  const { count } = await db.variant.updateMany({
    where: { id: variantId, ...whereCanSupply(quantity) },
    data: { stock: { decrement: quantity } },
  })
  return count === 1
}

/** A gift that has run out is left out, and the order goes on without it. */
export async function reserveStock(checkout: Checkout, context: WriteContext) {
  let { lines } = checkout
  for (const line of checkout.lines.toSorted((a, b) => a.variantId - b.variantId)) {
    if (await takeStock(line, context)) continue
    if (line.gift) {
      lines = lines.filter((other) => other !== line)
      continue
    }
    const variant = await context.db.variant.findUnique({ where: { id: line.variantId } })
    const path = ['lines', String(checkout.lines.indexOf(line))]
    return fail(refuseShortage({ ...line, stock: variant?.stock ?? 0 }, path))
  }
  return { ...checkout, lines }
}

/** A coupon that took nothing off is not used up, and the order does not name it. */
export async function redeemCoupon(checkout: Checkout, context: WriteContext) {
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
