import * as z from 'zod'
import { MAX_STOCK } from '~/business/catalog/limits'
import type { Context, WriteContext } from '~/business/core/context'
import type { Variant } from '~/business/core/database'
import { OutOfStock, StaleForm, WrongState } from '~/business/core/errors'
import { lookupId, optionalText, wholeNumber } from '~/business/core/fields'
import { ifSent } from '~/business/core/if-sent'
import {
  assign,
  fail,
  InputError,
  pipe,
  tap,
  transaction,
  withSchema,
} from '~/compose/with-context'
import { stock } from './product-fields'
import { storeCounts, type Count } from './store-counts'
import { touchProduct } from './settle-products'
import { lockVariant } from './stored-variant'

const UNITS_MESSAGE = 'Enter a whole number of units, such as 12 or -3.'

const dropPlus = (value: unknown): unknown =>
  typeof value === 'string' ? value.replace(/^\s*\+(?=\d)/, '') : value

const stockForm = z.object({ id: lookupId, reason: optionalText(500) })

const adjustmentForm = stockForm.extend({
  by: z
    .preprocess(dropPlus, wholeNumber(-MAX_STOCK, MAX_STOCK, UNITS_MESSAGE))
    .refine((by) => by !== 0, UNITS_MESSAGE),
  /** What the page showed of `countAdjustments`, so that a form sent twice adjusts once. */
  adjustments: wholeNumber(0, Number.MAX_SAFE_INTEGER).optional(),
})

const levelForm = stockForm
  .extend({ stock: ifSent(stock), shownStock: ifSent(stock) })
  .refine((form) => form.stock !== undefined, {
    error: 'Send a whole number, or null to stop tracking.',
    path: ['stock'],
  })

type WithVariant = { variant: Variant }
type Adjustment = z.output<typeof adjustmentForm> & WithVariant
type Counted = z.output<typeof stockForm> & WithVariant & { count: Count }

export function countAdjustments({ id }: { id: number }, { db }: Context): Promise<number> {
  return db.stockChange.count({ where: { variantId: id, cause: 'adjustment' } })
}

async function checkNotRepeated({ id, adjustments }: Adjustment, context: Context) {
  if (adjustments === undefined || adjustments === (await countAdjustments({ id }, context))) return
  const message =
    'The stock was adjusted after you opened the page. Look at the history, and send this again if it is still needed.'
  return fail(new StaleForm(message, ['by']))
}

function planAdjustment({ variant: { id, stock, backorder }, by }: Adjustment) {
  const path = ['by']
  if (stock === null) {
    return fail(new WrongState('This variant’s stock is not tracked. Give it a count first.', path))
  }
  const after = stock + by
  if (by < 0 && after < 0 && !backorder) {
    return fail(new OutOfStock(`The stock is ${stock}, so ${-by} cannot be taken from it.`, path))
  }
  if (Math.abs(after) > MAX_STOCK) return fail(new InputError('Stock ends at a billion.', path))
  return { variantId: id, before: stock, after, path }
}

/** Without `shownStock`, the sender means this level whatever was sold meanwhile. */
function planLevel(form: z.output<typeof levelForm> & WithVariant): Count {
  const { variant, stock = null, shownStock = variant.stock } = form
  return { variantId: variant.id, before: shownStock, after: stock, path: ['stock'] }
}

function storeCount({ count, reason }: Counted, context: WriteContext) {
  return storeCounts([count], { cause: 'adjustment', reason }, context)
}

async function settleCount({ variant, count: { before, after } }: Counted, context: WriteContext) {
  if (before !== after) await touchProduct({ id: variant.productId }, context)
  return { id: variant.id, productId: variant.productId, before, after }
}

/** Adds to whatever the stock is now, or takes from it, so no sale can be lost. */
export const adjustStock = withSchema(adjustmentForm)(
  transaction(
    pipe(
      assign({ variant: lockVariant }),
      tap(checkNotRepeated),
      assign({ count: planAdjustment }),
      tap(storeCount),
      settleCount,
    ),
  ),
)

export const setStock = withSchema(levelForm)(
  transaction(
    pipe(
      assign({ variant: lockVariant }),
      assign({ count: planLevel }),
      tap(storeCount),
      settleCount,
    ),
  ),
)
