// What an order would have cost at another address. It only informs: no amount is ever changed.
import type { Context } from '~/business/core/context'
import { formatMoney } from '~/business/core/money/format-money'
import type { Order } from '~/business/orders/order'
import { calculatePrices, type Totals } from '~/business/pricing/calculate-prices'
import type { Address } from '~/business/pricing/delivery/address'
import { findShipping } from '~/business/pricing/shipping/find-shipping'
import { STANDARD_CLASS } from '~/business/pricing/tax/choose-rates'
import { findTaxTerms, rateItem } from '~/business/pricing/tax/tax-terms'

type Goods = Awaited<ReturnType<typeof readGoods>>
type Quote = { totals: Totals; keepsMethod: boolean; method: string | null }

/** An order keeps no tax classes or weights. A deleted variant counts as standard and weightless. */
async function readGoods({ lines, taxRate }: Order, { db }: Context) {
  const bought = lines.filter(({ gift }) => !gift)
  const variants = await db.variant.findMany({
    where: { id: { in: bought.map(({ variantId }) => variantId) } },
    select: { id: true, productId: true, taxClass: true, taxable: true, weight: true },
  })
  return bought.map((line) => ({
    ...{ productId: 0, taxClass: STANDARD_CLASS, weight: null },
    taxable: line.taxRate > 0 || taxRate === 0,
    ...variants.find(({ id }) => id === line.variantId),
    ...{ requiresShipping: line.requiresShipping, quantity: line.quantity, categoryIds: [] },
    amount: line.unitPrice * line.quantity - line.discount,
  }))
}

/** At today's rates, for the prices and discounts that the order was placed with. */
async function quote(
  order: Order,
  goods: Goods,
  address: Address,
  context: Context,
): Promise<Quote> {
  const { rates, homeRates } = await findTaxTerms(address, context)
  // Where the home tax comes off, the order's prices include the rates of its own address.
  const included = homeRates && (await findTaxTerms(order.address, context)).rates
  const items = goods.map((item) =>
    rateItem({ ...item, quantity: 1, unitPrice: item.amount }, { rates, homeRates: included }),
  )
  const cart = { address, shippingMethodId: null }
  const { shippingMethods } = await findShipping({ cart, items: goods }, context)
  const own = shippingMethods.find(({ name }) => name === order.shippingMethod)
  const { totals, shippingMethod } = calculatePrices(items, {
    pricesIncludeTax: order.pricesIncludeTax,
    coupon: null,
    shippingMethods: shippingMethods.map((method) =>
      order.shippingWaived > 0 ? { ...method, price: 0 } : method,
    ),
    shippingMethodId: own?.id ?? null,
  })
  return { totals, keepsMethod: own !== undefined, method: shippingMethod?.name ?? null }
}

const CHARGES = ['tax', 'shipping', 'total'] as const

/**
 * In words, or null if the address makes no difference. Both addresses are priced today, so that a
 * rate that has changed since the order is not blamed on a corrected house number.
 */
export async function compareCharges(
  { order, address }: { order: Order; address: Address },
  context: Context,
): Promise<string | null> {
  const goods = await readGoods(order, context)
  const here = await quote(order, goods, order.address, context)
  const there = await quote(order, goods, address, context)
  const losesMethod =
    here.method !== null && (there.method === null || (here.keepsMethod && !there.keepsMethod))
  const isAlike = CHARGES.every((charge) => here.totals[charge] === there.totals[charge])
  if (isAlike && !losesMethod) return null

  const format = (amount: number): string =>
    formatMoney(amount, { ...context.shop, currency: order.currency })
  const isUnreachable = order.shippingMethod !== '' && there.method === null
  const changes = CHARGES.filter((charge) => there.totals[charge] !== order[charge])
    .filter((charge) => charge === 'tax' || !isUnreachable)
    .map(
      (charge) =>
        `the ${charge} would be ${format(there.totals[charge])} instead of ${format(order[charge])}`,
    )
  const sentences = [
    isUnreachable && 'None of your shipping methods takes this order there.',
    losesMethod &&
      there.method &&
      `${order.shippingMethod} is not offered there; ${there.method} is.`,
    changes.length > 0 && `At the new address, ${new Intl.ListFormat('en').format(changes)}.`,
  ]
  return sentences.filter(Boolean).join(' ') || null
}
