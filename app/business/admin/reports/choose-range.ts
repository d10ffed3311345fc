import * as z from 'zod'
import { toLocalDate } from '~/business/core/calendar'
import type { Context } from '~/business/core/context'
import { blankOr } from '~/business/core/fields'
import { whereOrdersCount } from '~/business/payments/test-mode'
import { fail, InputError, type UnpackData } from '~/compose/with-context'
import { findDaysBefore, nameDays, PRESETS, type Days, type Preset } from './days'

const day = z.iso
  .date({ error: 'Enter a date such as 2030-12-24.', abort: true })
  .regex(/^20/, 'Enter a date between the years 2000 and 2099.')

/** Days that are typed come before a preset. Without a last day, the range ends today. */
export const rangeQuery = z.object({
  preset: z.enum(Object.keys(PRESETS) as Preset[]).catch('last30Days'),
  from: blankOr(day),
  to: blankOr(day),
})

export async function chooseRange(
  { preset, from, to }: z.output<typeof rangeQuery>,
  context: Context,
) {
  const { locale, timeZone } = context.shop
  const today = toLocalDate(context.now(), timeZone)
  if (to && !from) return fail(new InputError('Enter the first day.', ['from']))
  const days = from ? { from, to: to ?? today } : PRESETS[preset](today)
  if (days.to < days.from)
    return fail(new InputError('The last day cannot be before the first.', ['to']))

  const name = (each: Days) => ({ ...each, label: nameDays(each, locale) })
  return {
    preset: from ? null : preset,
    days: name(days),
    before: name(findDaysBefore(days)),
    timeZone,
    counted: await whereOrdersCount(context),
  }
}

export type Range = UnpackData<typeof chooseRange>
