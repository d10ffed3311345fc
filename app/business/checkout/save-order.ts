import { recordStockChanges } from '~/business/catalog/stock/record-stock-changes'
import { getUserId } from '~/business/core/actor'
import type { Context, WriteContext } from '~/business/core/context'
import type { Prisma } from '~/business/core/database'
import { omit } from '~/business/core/omit'
import { CARD } from '~/business/core/ports/card-provider'
import { addTime, DAY } from '~/business/core/time'
import { createToken } from '~/business/core/tokens'
import {
  toOrderSearchText,
  toOrderNumber,
  WITH_LINES,
  type UnpaidOrder,
} from '~/business/orders/order'
import { takesTestCards } from '~/business/payments/test-mode'
import { copyDeliveryTerms } from '~/business/pricing/shipping/quote-shipping'
import type { Checkout, ReservedCheckout } from './states'

function isTestOrder({ paymentMethod, totals }: Checkout, context: Context): boolean {
  if (totals.total === 0) return false
  return paymentMethod === 'test' || (paymentMethod === CARD && takesTestCards(context))
}

/** Copies names, prices and rates into the order, so that later changes to the shop leave it be. */
export async function saveOrder(
  checkout: ReservedCheckout,
  context: WriteContext,
): Promise<UnpaidOrder> {
  const { db, shop, actor, now } = context
  const { cart, email, address, coupon, shippingMethod } = checkout
  const createdAt = now()
  const order = await db.order.create({
    data: {
      token: createToken(),
      cartToken: cart.token,
      status: 'awaiting_payment',
      userId: getUserId(actor),
      email,
      address,
      billingAddress: cart.extras.billingAddress ?? undefined,
      note: cart.extras.note,
      searchText: toOrderSearchText(email, address),
      currency: shop.currency,
      pricesIncludeTax: checkout.pricesIncludeTax,
      taxRate: checkout.taxRate,
      taxes: checkout.taxes,
      ...checkout.totals,
      shippingTax: checkout.shippingTax,
      shippingWaived: checkout.shippingWaived,
      couponId: coupon?.id,
      couponCode: coupon?.code,
      shippingMethod: shippingMethod?.name ?? '',
      ...(shippingMethod && copyDeliveryTerms(shippingMethod)),
      paymentMethod: checkout.paymentMethod,
      testMode: isTestOrder(checkout, context),
      createdAt,
      updatedAt: createdAt,
      expiresAt: addTime(createdAt, shop.unpaidOrderDays * DAY),
      lines: { createMany: { data: checkout.lines.map(toOrderLine) } },
    },
    include: WITH_LINES,
  })
  const orderNumber = toOrderNumber(order)
  await recordStockChanges(checkout.taken, { cause: 'order', orderNumber }, context)
  await db.cart.updateMany({ where: { token: cart.token }, data: { ordered: true } })
  return { ...order, status: 'awaiting_payment' }
}

function toOrderLine({
  stock,
  image,
  ...line
}: Checkout['lines'][number]): Prisma.OrderLineCreateManyOrderInput {
  return {
    ...omit(line, [
      'productId',
      'categoryIds',
      'backorder',
      'taxClass',
      'taxable',
      'weight',
      'quantities',
      'shippingTaxRate',
    ]),
    imageSrc: image?.src,
    stockTaken: stock === null ? 0 : line.quantity,
  }
}
