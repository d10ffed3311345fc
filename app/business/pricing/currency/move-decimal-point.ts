// In a currency with other decimals, every amount must read as before: 5.00 becomes 5, or 5.000.
import { publishProducts } from '~/business/catalog/publish-products'
import type { Context, WriteContext } from '~/business/core/context'
import { WrongState } from '~/business/core/errors'
import { getCurrencyDigits } from '~/business/core/money/currency'
import { MAX_AMOUNT } from '~/business/core/money/parse-amount'
import { toDecimal } from '~/business/core/money/to-decimal'
import type { Settings } from '~/business/core/settings/read-settings'
import { fail, named, pipe, tap } from '~/compose/with-context'

interface Move {
  currency: string
  old: Settings
}

type NamedAmounts = [name: string, ...amounts: (number | null)[]]

const MAX_NAMED = 5

const countPlaces = ({ currency, old }: Move): number =>
  getCurrencyDigits(currency) - old.currencyDigits

async function listAmounts({ old }: Move, { db }: Context): Promise<NamedAmounts[]> {
  const methods = await db.shippingMethod.findMany()
  const coupons = await db.coupon.findMany()
  const prices = await db.variant.groupBy({
    by: ['price', 'compareAtPrice', 'salePrice', 'cost'],
    orderBy: { price: 'asc' },
  })
  return [
    ['product prices', ...prices.flatMap(({ price, compareAtPrice }) => [price, compareAtPrice])],
    ['sale prices', ...prices.map(({ salePrice }) => salePrice)],
    ['product costs', ...prices.map(({ cost }) => cost)],
    ['the gift threshold', old.giftThreshold],
    ['the ceiling for manual payment', old.payLaterCeiling],
    ...methods.map(({ name, price, freeFrom }): NamedAmounts => [
      `shipping method “${name}”`,
      price,
      freeFrom,
    ]),
    ...coupons.map(({ code, kind, value, minimumSpend }): NamedAmounts => [
      `coupon ${code}`,
      kind === 'fixed' ? value : null,
      minimumSpend,
    ]),
  ]
}

/** Nothing is rounded: 4.99 cannot become yen. */
async function confirmAmountsFit(move: Move, context: Context) {
  const places = countPlaces(move)
  const isMisfit = (amount: number | null): boolean =>
    amount !== null &&
    (places < 0 ? amount % 10 ** -places > 0 : amount * 10 ** places > MAX_AMOUNT)
  const misfits = (await listAmounts(move, context)).flatMap(([name, ...amounts]) => {
    const amount = amounts.find(isMisfit)
    return amount ? `${name} (${toDecimal(amount, move.old.currencyDigits)})` : []
  })
  if (misfits.length === 0) return null
  const list =
    misfits.slice(0, MAX_NAMED).join(', ') + (misfits.length > MAX_NAMED ? ' and more' : '')
  const message = `These amounts cannot be written in ${move.currency}: ${list}. Change them first.`
  return fail(new WrongState(message, ['currency']))
}

async function scaleAmounts(move: Move, { db }: WriteContext): Promise<void> {
  const places = countPlaces(move)
  const by = places < 0 ? { divide: 10 ** -places } : { multiply: 10 ** places }
  const version = { increment: 1 }
  await db.shop.updateMany({ data: { giftThreshold: by, payLaterCeiling: by } })
  await db.shippingMethod.updateMany({ data: { price: by, freeFrom: by, version } })
  await db.product.updateMany({ data: { price: by, maxPrice: by, compareAtPrice: by, version } })
  await db.variant.updateMany({ data: { price: by, compareAtPrice: by, salePrice: by, cost: by } })
  await db.coupon.updateMany({ data: { minimumSpend: by, version } })
  await db.coupon.updateMany({ where: { kind: 'fixed' }, data: { value: by } })
}

async function publishCatalog(_: unknown, context: WriteContext): Promise<void> {
  const products = await context.db.product.findMany({ select: { id: true } })
  await publishProducts(
    'product.updated',
    products.map(({ id }) => id),
    context,
  )
}

export const moveDecimalPoint = named(
  'moveDecimalPoint',
  pipe(tap(confirmAmountsFit), tap(scaleAmounts), publishCatalog),
)
