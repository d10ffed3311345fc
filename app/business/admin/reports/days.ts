// Ranges of days: the presets, the range before one, and its periods. Both ends are included.
import { addDays, findDayStart } from '~/business/core/calendar'
import { findEnglishTranslator } from '~/business/core/language/translator'
import type { Span } from '~/business/core/ports/ledger'
import { DAY } from '~/business/core/time'

export type Days = { from: string; to: string }
export type Unit = 'day' | 'week' | 'month' | 'year'

/** The first day of the month that is `months` after that of `day`. */
function findMonthStart(day: string, months = 0): string {
  const date = new Date(`${day.slice(0, 7)}-01`)
  date.setUTCMonth(date.getUTCMonth() + months)
  return date.toISOString().slice(0, 10)
}

const readMonth = (day: string): number => Number(day.slice(5, 7)) - 1
const countDays = ({ from, to }: Days): number => (Date.parse(to) - Date.parse(from)) / DAY + 1
const shift = ({ from, to }: Days, by: number): Days => ({
  from: addDays(from, by),
  to: addDays(to, by),
})

const lastDays = (count: number) => (to: string) => ({ from: addDays(to, 1 - count), to })

/** The last month, quarter or year to have ended. */
const lastWhole = (months: number) => (today: string) => {
  const next = findMonthStart(today, -(readMonth(today) % months))
  return { from: findMonthStart(next, -months), to: addDays(next, -1) }
}

export const PRESETS = {
  today: lastDays(1),
  last7Days: lastDays(7),
  last30Days: lastDays(30),
  thisMonth: (to) => ({ from: findMonthStart(to), to }),
  lastMonth: lastWhole(1),
  lastQuarter: lastWhole(3),
  thisYear: (to) => ({ from: findMonthStart(to, -readMonth(to)), to }),
  lastYear: lastWhole(12),
} satisfies Record<string, (today: string) => Days>

export type Preset = keyof typeof PRESETS

/** 0 unless the range is made of whole months. */
function countMonths({ from, to }: Days): number {
  if (!from.endsWith('-01') || !addDays(to, 1).endsWith('-01')) return 0
  return 12 * (parseInt(to) - parseInt(from)) + readMonth(to) - readMonth(from) + 1
}

/** As many months where the range is whole months, and otherwise as many days. */
export function findDaysBefore(days: Days): Days {
  const months = countMonths(days)
  if (months === 0) return shift(days, -countDays(days))
  return { from: findMonthStart(days.from, -months), to: addDays(days.from, -1) }
}

export function chooseUnit(days: Days): Unit {
  const count = countDays(days)
  if (count <= 45) return 'day'
  if (count <= 140) return 'week'
  return count <= 3 * 366 ? 'month' : 'year'
}

const FIND_NEXT: Record<Unit, (day: string) => string> = {
  day: (day) => addDays(day, 1),
  week: (day) => addDays(day, 7),
  month: (day) => findMonthStart(day, 1),
  year: (day) => findMonthStart(day, 12 - readMonth(day)),
}

/** Weeks count from the first day. Months and years are the calendar's, cut off at the range's ends. */
export function splitDays({ from, to }: Days, unit: Unit): Days[] {
  const next = FIND_NEXT[unit](from)
  if (next > to) return [{ from, to }]
  return [{ from, to: addDays(next, -1) }, ...splitDays({ from: next, to }, unit)]
}

/** Cut so that each period stands beside one that is as long, or beside a whole month. */
export function splitDaysBefore(days: Days, unit: Unit): Days[] {
  if (countMonths(days) > 0) return splitDays(findDaysBefore(days), unit)
  return splitDays(days, unit).map((period) => shift(period, -countDays(days)))
}

export function toSpan({ from, to }: Days, timeZone: string): Span {
  return { start: findDayStart(from, timeZone), end: findDayStart(addDays(to, 1), timeZone) }
}

const formats = new Map<string, Intl.DateTimeFormat>()

/** `Mar 1 – 7, 2026`, or `Mar 2026` for a whole month. */
export function nameDays(days: Days, shopLocale: string): string {
  const { locale } = findEnglishTranslator(shopLocale)
  const day = countMonths(days) > 0 ? undefined : 'numeric'
  const key = `${locale} ${day}`
  const format =
    formats.get(key) ??
    new Intl.DateTimeFormat(locale, { timeZone: 'UTC', year: 'numeric', month: 'short', day })
  formats.set(key, format)
  return format.formatRange(new Date(days.from), new Date(days.to))
}
