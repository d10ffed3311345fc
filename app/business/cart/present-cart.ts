import { presentMeasure } from '~/business/catalog/measures'
import { explainShortage } from '~/business/catalog/offers'
import { canSupply, countAvailable } from '~/business/catalog/product'
import { say, type Phrase } from '~/business/core/language/phrase'
import { wordError } from '~/business/core/language/word-error'
import { omit } from '~/business/core/omit'
import type { Context } from '~/business/core/context'
import type { Settings } from '~/business/core/settings/read-settings'
import { presentCoupon } from '~/business/pricing/coupons/coupon-rules'
import { noticeAddress } from '~/business/pricing/delivery/notice-address'
import { appliesTo } from '~/business/pricing/discounts'
import { needsShipping } from '~/business/pricing/shipping/weights'
import { presentTaxes } from '~/business/pricing/tax/present-taxes'
import type { UnpackData } from '~/compose/with-context'

import type { PricedCart } from './price-cart'
import { writeNotices, type UnwrittenNotice } from './write-notices'

export type CartView = UnpackData<typeof presentCart>

/** The cart as pages and the API show it. */
export function presentCart(priced: PricedCart, context: Context) {
  const { shop } = context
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
    notices: writeNotices(
      [
        ...cart.notices,
        ...noticeAddress(cart.address),
        ...noticeRemovals(priced),
        ...noticeShortages(priced),
        ...noticeCoupon(priced),
        ...noticeShipping(priced),
        ...noticeTax(priced),
      ],
      context,
    ),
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

function noticeRemovals({ cart, lines }: PricedCart): UnwrittenNotice[] {
  return cart.lines
    .filter(({ variantId }) => !lines.some((line) => line.variantId === variantId))
    .map(({ variantId, label }) => ({
      kind: 'removed',
      variantId,
      message: say('{item} is no longer for sale, so we took it out of your cart.', {
        item: label,
      }),
    }))
}

function noticeShortages({ lines }: PricedCart): UnwrittenNotice[] {
  return lines
    .filter((line) => !canSupply(line, line.quantity))
    .map((line) => ({ kind: 'stock', variantId: line.variantId, message: explainShortage(line) }))
}

function noticeTax({ isRepricedForTax }: PricedCart): UnwrittenNotice[] {
  const message = say('Tax is different at your address, so the prices in your cart have changed.')
  return isRepricedForTax ? [{ kind: 'tax', message }] : []
}

function noticeShipping({ shippingRefusal }: PricedCart): UnwrittenNotice[] {
  return shippingRefusal ? [{ kind: 'shipping', message: wordError(shippingRefusal) }] : []
}

/** Why the coupon in the cart takes nothing off, unless it only waits for an address. */
function explainIdleCoupon({ coupon, lines, ...priced }: PricedCart): Phrase | null {
  if (!coupon || lines.length === 0) return null
  if (!lines.some((line) => appliesTo(coupon, line)))
    return say('The coupon {code} does not apply to anything in your cart.', { code: coupon.code })
  if (coupon.kind !== 'freeShipping') return null
  if (!priced.shipsFree)
    return say(
      'The coupon {code} gives free shipping, but nothing that it applies to is shipped.',
      { code: coupon.code },
    )
  return priced.shippingMethod && priced.shippingWaived === 0
    ? say('Your shipping is already free, so the coupon {code} will not be used.', {
        code: coupon.code,
      })
    : null
}

function noticeCoupon(priced: PricedCart): UnwrittenNotice[] {
  const message = priced.couponRefusal ? wordError(priced.couponRefusal) : explainIdleCoupon(priced)
  return message ? [{ kind: 'coupon', message }] : []
}
