import { writeNotices } from '~/business/cart/write-notices'
import type { Context } from '~/business/core/context'
import type { OrderLine } from '~/business/core/database'
import { getCurrencyDigits } from '~/business/core/money/currency'
import { omit } from '~/business/core/omit'
import { toAddressLines } from '~/business/pricing/delivery/address-lines'
import { noticeAddress } from '~/business/pricing/delivery/notice-address'
import { presentTaxes } from '~/business/pricing/tax/present-taxes'
import type { UnpackData } from '~/compose/with-context'
import { estimateOrderArrival, findDeliveryKind } from './delivery'
import { awaitsCard, toOrderNumber, type Order } from './order'
import { hasShipments } from './shipments/left-to-ship'
import { presentShipments } from './shipments/shipment'
import { calculateShippingDate } from './shipping-date'

export type OrderView = UnpackData<typeof presentOrder>

export function presentLine(line: OrderLine) {
  return omit(line, ['id', 'orderId', 'categoryId', 'stockTaken', 'returnedQuantity'])
}

/** The order as its buyer sees it, on its page and through the API. */
export async function presentOrder(order: Order, context: Context) {
  const { db, shop, now } = context
  const { status, subtotal, discount, shipping, tax, total } = order
  const isUnpaid = status === 'awaiting_payment'
  const delivery = findDeliveryKind(order)
  const awaitsShipping =
    (isUnpaid || status === 'paid') && delivery !== 'none' && !hasShipments(order)
  const card = awaitsCard(order)
    ? await db.payment.findFirst({ where: { orderId: order.id, key: { not: null } } })
    : null
  const paymentUrl = card?.status === 'open' ? card.url : null
  return {
    token: order.token,
    number: toOrderNumber(order),
    status,
    createdAt: order.createdAt,
    email: order.email,
    address: order.address,
    addressLines: toAddressLines(order.address, shop.locale),
    /** Null where it is `address`. */
    billingAddress: order.billingAddress,
    billingAddressLines: toAddressLines(order.billingAddress ?? order.address, shop.locale),
    note: order.note,
    notices:
      findDeliveryKind(order) === 'parcel' && !order.erasedAt
        ? writeNotices(noticeAddress(order.address), context)
        : [],
    currency: order.currency,
    currencyDigits: getCurrencyDigits(order.currency),
    pricesIncludeTax: order.pricesIncludeTax,
    taxRate: order.taxRate,
    lines: order.lines.map(presentLine),
    totals: { subtotal, discount, shipping, tax, total },
    taxes: presentTaxes(order.taxes, shop.locale),
    refunded: order.refunded,
    couponCode: order.couponCode,
    shippingWaived: order.shippingWaived,
    shippingMethod: order.shippingMethod,
    delivery,
    pickupPlace: order.pickupPlace,
    pickupInstructions: order.pickupInstructions,
    paymentMethod: order.paymentMethod,
    paymentInstructions:
      isUnpaid && order.paymentMethod === 'manual' ? shop.paymentInstructions : null,
    /** Where to pay by card, for as long as that page is open. */
    paymentUrl,
    /** The shopper has done their part, and the payment is not confirmed yet. */
    paymentPending: card?.status === 'processing' || card?.status === 'succeeded',
    canRestoreCart: paymentUrl !== null || (status === 'cancelled' && !order.paidAt),
    payBy: isUnpaid ? order.expiresAt : null,
    /** For an unpaid order: if it were paid now. */
    expectedShippingDate: awaitsShipping
      ? calculateShippingDate(order.paidAt ?? now(), shop)
      : null,
    estimatedArrival: estimateOrderArrival(order, context),
    shippedAt: order.shippedAt,
    trackingNumber: order.trackingNumber,
    shipments: await presentShipments(order, context),
  }
}
