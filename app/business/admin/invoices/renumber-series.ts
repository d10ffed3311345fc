import * as z from 'zod'
import type { Context, WriteContext } from '~/business/core/context'
import { optionalText } from '~/business/core/fields'
import { lockSettings } from '~/business/core/settings/lock-settings'
import { startSeries, TEST_PREFIX, toNumbering } from '~/business/orders/invoices/series'
import { fail, InputError, pipe, tap, transaction, withSchema } from '~/compose/with-context'

export const REAL_SERIES = ['invoices', 'corrections'] as const

const NUMBER_MESSAGE = 'Enter a number from 1 to 999999999. Zeros in front are kept.'

const seriesForm = z.object({
  series: z.enum(REAL_SERIES, 'Choose invoices or corrections.'),
  prefix: optionalText(20)
    .refine((text) => /^[\w./-]*$/.test(text), 'Use the letters A to Z, digits and - / . _ only.')
    // Or A1 with 1 and A with 11 would be the same number.
    .refine((text) => !/\d$/.test(text), 'End it with a letter or a sign, as in 2027-.')
    .refine((text) => !text.toUpperCase().startsWith(TEST_PREFIX), 'That is kept for test orders.'),
  next: z.coerce
    .string(NUMBER_MESSAGE)
    .trim()
    .regex(/^(?!0+$)\d{1,9}$/, NUMBER_MESSAGE),
})

type Renumbering = z.output<typeof seriesForm>

export async function readSeries(_: unknown, { db }: Context) {
  const stored = await db.invoiceSeries.findMany()
  return REAL_SERIES.map((series) => {
    const { prefix, last, digits } =
      stored.find(({ name }) => name === series) ?? startSeries(series)
    return { series, prefix, next: toNumbering('', last + 1, digits).number }
  })
}

/** So that no number is given out between the checks and the change. */
async function lockSeries({ series: name }: Renumbering, { db }: WriteContext): Promise<void> {
  await db.invoiceSeries.upsert({ where: { name }, create: startSeries(name), update: { name } })
}

async function confirmNoGapOrTwin({ series, prefix, next }: Renumbering, context: Context) {
  const last = await context.db.invoice.findFirst({
    where: { prefix },
    orderBy: { serial: 'desc' },
  })
  const other = (await readSeries(null, context)).find((each) => each.series !== series)
  if (other?.prefix === prefix || (last && (last.kind === 'invoice') !== (series === 'invoices')))
    return fail(new InputError('Invoices and credit notes need different prefixes.', ['prefix']))
  if (!last || Number(next) === last.serial + 1) return null
  const message = `${last.number} has been issued, so with this prefix the next number must be ${last.serial + 1}. To start from another number, choose a new prefix.`
  return fail(new InputError(message, ['next']))
}

async function storeSeries({ series: name, prefix, next }: Renumbering, { db }: WriteContext) {
  const data = { prefix, last: Number(next) - 1, digits: next.startsWith('0') ? next.length : 1 }
  await db.invoiceSeries.updateMany({ where: { name }, data })
  return toNumbering(prefix, Number(next), data.digits)
}

export const renumberSeries = withSchema(seriesForm)(
  transaction(pipe(tap(lockSettings), tap(lockSeries), tap(confirmNoGapOrTwin), storeSeries)),
)
