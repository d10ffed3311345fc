import { getUserId } from '../accounts/actor'
import type { CartItem } from '../cart/items'
import type { WriteContext } from '../context'
import type { Prisma } from '../database'
import { WITH_LINES, type UnpaidOrder } from '../orders/order'
import type { Priced } from '../pricing/calculate-prices'
import { toSearchText } from '../text/words'
import { addTime, DAY } from '../time'
import { createToken } from '../tokens'
import type { Checkout } from './confirm'

/** Copies names, prices and rates into the order, so that later changes to the shop leave it be. */
export async function saveOrder(
  checkout: Checkout,
  { db, shop, actor, now }: WriteContext,
): Promise<UnpaidOrder> {
  const { cart, email, address, coupon } = checkout
  const createdAt = now()
  const order = await db.order.create({
    data: {
      token: createToken(),
      cartToken: cart.token,
      status: 'awaiting_payment',
      userId: getUserId(actor),
      email,
      address,
      searchText: toSearchText(email, address.name),
      currency: shop.currency,
      pricesIncludeTax: checkout.pricesIncludeTax,
      taxRate: checkout.taxRate,
      ...checkout.totals,
      shippingTax: checkout.shippingTax,
      couponId: coupon?.id,
      couponCode: coupon?.code,
      shippingMethod: checkout.shippingMethod.name,
      paymentMethod: checkout.paymentMethod,
      createdAt,
      updatedAt: createdAt,
      expiresAt: addTime(createdAt, shop.unpaidOrderDays * DAY),
      lines: { createMany: { data: checkout.lines.map(toOrderLine) } },
    },
    include: WITH_LINES,
  })
  await db.cart.updateMany({ where: { token: cart.token }, data: { ordered: true } })
  return { ...order, status: 'awaiting_payment' }
}

function toOrderLine(line: Priced<CartItem>): Prisma.OrderLineCreateManyOrderInput {
  const { productId: _product, backorder: _backorder, stock, image, ...copied } = line
  return {
    ...copied,
    imageSrc: image?.src,
    stockTaken: stock === null ? 0 : line.quantity,
  }
}
