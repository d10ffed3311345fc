// An amount is stored in minor units, without its currency: 499 is $4.99 but ¥499. The settings
// page and the importer both change the currency through here.
import { z } from 'zod'
import { assign, fail, guard, named, pipe, tap, when } from '~/compose/with-context'
import type { Context, WriteContext } from '../context'
import { WrongState } from '../errors'
import { getCurrencyDigits, isCurrency } from '../money/currency'
import { MAX_AMOUNT } from '../money/parse-amount'
import { toDecimal } from '../money/to-decimal'
import { lockSettings } from './lock-settings'
import type { Settings } from './read-settings'

const CODE_MESSAGE = 'Choose a currency by its ISO 4217 code, such as USD or EUR.'

export const currencyCode = z
  .string(CODE_MESSAGE)
  .trim()
  .toUpperCase()
  .refine(isCurrency, CODE_MESSAGE)

interface Choice {
  currency: string
  /** The merchant agrees that products keep their numbers: $10.00 becomes €10.00. */
  keepPrices?: boolean
}

export interface CurrencyUse {
  hasOrders: boolean
  hasProducts: boolean
}

type Switch = Choice & { old: Settings & CurrencyUse }

export async function findCurrencyUse(_: unknown, { db }: Context): Promise<CurrencyUse> {
  const anyRow = { select: { id: true } } as const
  return {
    hasOrders: (await db.order.findFirst(anyRow)) !== null,
    hasProducts: (await db.product.findFirst(anyRow)) !== null,
  }
}

async function lockCurrency(_: Choice, context: WriteContext): Promise<Switch['old']> {
  return { ...(await lockSettings(null, context)), ...(await findCurrencyUse(null, context)) }
}

const refuse = (message: string): WrongState => new WrongState(message, ['currency'])

const isAnotherCurrency = ({ currency, old }: Switch): boolean => currency !== old.currency
const hasNoOrders = ({ old }: Switch): boolean => !old.hasOrders
const fitsProductPrices = ({ currency, old }: Switch): boolean =>
  !old.hasProducts || getCurrencyDigits(currency) === old.currencyDigits
const isAgreed = ({ keepPrices = false, old }: Switch): boolean => keepPrices || !old.hasProducts

/** Shipping prices, coupons and the gift threshold read as before: 5.00 becomes 5, or 5.000. */
async function keepFaceValues({ currency, old }: Switch, { db }: WriteContext) {
  const shift = getCurrencyDigits(currency) - old.currencyDigits
  if (shift === 0) return null
  const factor = 10 ** Math.abs(shift)
  const misfits: string[] = []
  function move(amount: number, name: string): number {
    const moved = shift > 0 ? amount * factor : amount / factor
    if (Number.isInteger(moved) && moved <= MAX_AMOUNT) return moved
    misfits.push(`${name} (${toDecimal(amount, old.currencyDigits)})`)
    return amount
  }

  const version = { increment: 1 }
  for (const { id, name, price, freeFrom } of await db.shippingMethod.findMany()) {
    const label = `shipping method “${name}”`
    const data = { price: move(price, label), freeFrom: freeFrom && move(freeFrom, label), version }
    await db.shippingMethod.updateMany({ where: { id }, data })
  }
  for (const { id, code, kind, value, minimumSpend } of await db.coupon.findMany()) {
    const label = `coupon ${code}`
    const data = {
      value: kind === 'fixed' ? move(value, label) : value,
      minimumSpend: move(minimumSpend, label),
      version,
    }
    await db.coupon.updateMany({ where: { id }, data })
  }
  await db.shop.updateMany({ data: { giftThreshold: move(old.giftThreshold, 'gift threshold') } })

  if (misfits.length === 0) return null
  const list = misfits.slice(0, 5).join(', ') + (misfits.length > 5 ? ' and more' : '')
  return fail(refuse(`These amounts cannot be written in ${currency}: ${list}. Change them first.`))
}

async function storeCurrency({ currency }: Switch, { db }: WriteContext): Promise<void> {
  await db.shop.updateMany({ data: { currency, version: { increment: 1 } } })
}

/** Runs in a transaction. `context.shop` still has the old currency afterwards. */
export const switchCurrency = named(
  'switchCurrency',
  pipe(
    assign({ old: lockCurrency }),
    when(
      isAnotherCurrency,
      pipe(
        guard(hasNoOrders, ({ old }) =>
          refuse(`The shop has orders in ${old.currency}, so its currency can no longer change.`),
        ),
        guard(fitsProductPrices, ({ currency, old }) =>
          refuse(
            `The shop’s products are priced in ${old.currency}, and ${currency} has another number of decimals. Export the products, delete them, change the currency and import them with their new prices.`,
          ),
        ),
        guard(isAgreed, ({ currency, old }) =>
          refuse(
            `The shop’s products are priced in ${old.currency}, and prices are not converted. To sell at the same numbers in ${currency}, confirm it in the settings.`,
          ),
        ),
        tap(keepFaceValues),
        tap(storeCurrency),
      ),
    ),
  ),
)
