// An amount is stored in minor units, without its currency: 499 is $4.99 but ¥499. The settings
// page and the importer both change the currency through here.
import * as z from 'zod'
import type { Context, WriteContext } from '~/business/core/context'
import { WrongState } from '~/business/core/errors'
import { getCurrencyDigits, isCurrency } from '~/business/core/money/currency'
import { lockSettings } from '~/business/core/settings/lock-settings'
import type { Settings } from '~/business/core/settings/read-settings'
import { assign, guard, named, pipe, tap, when } from '~/compose/with-context'
import { moveDecimalPoint } from './move-decimal-point'
import { restartPriceHistory } from './restart-price-history'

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
const hasOtherDecimals = ({ currency, old }: Switch): boolean =>
  getCurrencyDigits(currency) !== old.currencyDigits
const isAgreed = ({ keepPrices = false, old }: Switch): boolean => keepPrices || !old.hasProducts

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
        guard(isAgreed, ({ currency, old }) =>
          refuse(
            `The shop’s products are priced in ${old.currency}, and prices are not converted. To sell at the same numbers in ${currency}, confirm it in the settings.`,
          ),
        ),
        when(hasOtherDecimals, tap(moveDecimalPoint)),
        tap(restartPriceHistory),
        tap(storeCurrency),
      ),
    ),
  ),
)
