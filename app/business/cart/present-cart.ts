import { presentMeasure } from '~/business/catalog/measures'
import { explainShortage } from '~/business/catalog/offers'
import { canSupply, countAvailable } from '~/business/catalog/product'
import { omit } from '~/business/core/omit'
import type { Context } from '~/business/core/context'
import type { Settings } from '~/business/core/settings/read-settings'
import { presentCoupon } from '~/business/pricing/coupons/coupon-rules'
import { noticeAddress } from '~/business/pricing/delivery/notice-address'
import { appliesTo } from '~/business/pricing/discounts'
import { needsShipping } from '~/business/pricing/shipping/weights'
import { presentTaxes } from '~/business/pricing/tax/present-taxes'
import type { UnpackData } from '~/compose/with-context'
import type { CartNotice } from './cart'
import type { PricedCart } from './price-cart'

export type CartView = UnpackData<typeof presentCart>

/** The cart as pages and the API show it. */
export function presentCart(priced: PricedCart, { shop }: Context) {
  const { cart, coupon, lines } = priced
  return {
    token: cart.token,
    ordered: cart.ordered,
    currency: shop.currency,
    pricesIncludeTax: priced.pricesIncludeTax,
    lines: lines.map((line) => presentLine(line, shop)),
    /** As applied. It stays while `coupon` is null, in case the cart comes to qualify again. */
    couponCode: cart.couponCode,
    coupon: coupon && presentCoupon(coupon),
    email: cart.email,
    address: cart.address,
    billingAddress: cart.extras.billingAddress ?? null,
    note: cart.extras.note ?? '',
    needsShipping: needsShipping(lines),
    shippingMethods: priced.shippingMethods,
    shippingMethodId: priced.shippingMethod?.id ?? null,
    /** The coupon makes every method free. It is known before there is an address. */
    shipsFree: priced.shipsFree,
    shippingWaived: priced.shippingWaived,
    totals: priced.totals,
    taxes: presentTaxes(priced.taxes, shop.locale),
    notices: [
      ...cart.notices,
      ...noticeAddress(cart.address),
      ...noticeRemovals(priced),
      ...noticeShortages(priced),
      ...noticeCoupon(priced),
      ...noticeShipping(priced),
      ...noticeTax(priced),
    ],
  }
}

function presentLine(
  { stock, backorder, quantities, ...line }: PricedCart['lines'][number],
  shop: Settings,
) {
  return {
    ...omit(line, [
      'categoryId',
      'categoryIds',
      'taxClass',
      'taxable',
      'weight',
      'shippingTaxRate',
    ]),
    measure: presentMeasure(quantities, line.unitPrice, shop),
    available: countAvailable({ stock, backorder }),
    canBuy: canSupply({ stock, backorder }, line.quantity),
  }
}

function noticeRemovals({ cart, lines }: PricedCart): CartNotice[] {
  return cart.lines
    .filter(({ variantId }) => !lines.some((line) => line.variantId === variantId))
    .map(({ variantId, label }) => ({
      kind: 'removed',
      variantId,
      message: `${label} is no longer for sale, so we took it out of your cart.`,
    }))
}

function noticeShortages({ lines }: PricedCart): CartNotice[] {
  return lines
    .filter((line) => !canSupply(line, line.quantity))
    .map((line) => ({ kind: 'stock', variantId: line.variantId, message: explainShortage(line) }))
}

function noticeTax({ isRepricedForTax }: PricedCart): CartNotice[] {
  const message = 'Tax is different at your address, so the prices in your cart have changed.'
  return isRepricedForTax ? [{ kind: 'tax', message }] : []
}

function noticeShipping({ shippingRefusal }: PricedCart): CartNotice[] {
  return shippingRefusal ? [{ kind: 'shipping', message: shippingRefusal.message }] : []
}

/** Why the coupon in the cart takes nothing off, unless it only waits for an address. */
function explainIdleCoupon({ coupon, lines, ...priced }: PricedCart): string | null {
  if (!coupon || lines.length === 0) return null
  if (!lines.some((line) => appliesTo(coupon, line)))
    return `The coupon ${coupon.code} does not apply to anything in your cart.`
  if (coupon.kind !== 'freeShipping') return null
  if (!priced.shipsFree)
    return `The coupon ${coupon.code} gives free shipping, but nothing that it applies to is shipped.`
  return priced.shippingMethod && priced.shippingWaived === 0
    ? `Your shipping is already free, so the coupon ${coupon.code} will not be used.`
    : null
}

function noticeCoupon(priced: PricedCart): CartNotice[] {
  const message = priced.couponRefusal?.message ?? explainIdleCoupon(priced)
  return message ? [{ kind: 'coupon', message }] : []
}
