import * as z from 'zod'
import { checkbox, id } from '~/business/core/fields'
import { amount, percentage } from '~/business/core/money/fields'
import type { ShopFormat } from '~/business/core/shop-schema'
import { productQuery } from '../product-query'

const CHOOSE = 'Choose one from the list.'

/** The products in `ids`, or all that the list finds with `query`. */
export const selectionForm = z.object({
  scope: z.enum(['ticked', 'all'], CHOOSE).default('ticked'),
  ids: z.array(id(), 'Send a list of ids.').max(1000, 'Send at most 1,000 ids.').default([]),
  query: productQuery.prefault({ q: '' }),
})

export type Selection = z.output<typeof selectionForm>

export const categoriseForm = selectionForm.extend({
  mode: z.enum(['add', 'move', 'remove'], CHOOSE).default('add'),
  categoryId: id('Choose a category.'),
})

export function repriceForm(shop: ShopFormat) {
  const shared = selectionForm.extend({
    direction: z.enum(['raise', 'lower'], CHOOSE),
    rounding: z.enum(['none', 'whole', 'nines'], CHOOSE).default('none'),
    allPrices: checkbox,
  })
  const inUnit = <Unit extends string>(unit: Unit, field: z.ZodType<number>) =>
    shared.extend({ unit: z.literal(unit), by: field.refine((by) => by > 0, 'Enter more than 0.') })
  return z.discriminatedUnion(
    'unit',
    [inUnit('percent', percentage), inUnit('amount', amount(shop))],
    CHOOSE,
  )
}
