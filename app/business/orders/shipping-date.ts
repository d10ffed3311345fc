import { addTime, DAY } from '../time'

const calendars = new Map<string, Intl.DateTimeFormat>()

/** The date at that moment in the time zone, as `2026-12-24`. */
export function toLocalDate(moment: Date, timeZone: string): string {
  const calendar =
    calendars.get(timeZone) ??
    new Intl.DateTimeFormat('en', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' })
  calendars.set(timeZone, calendar)
  const { year, month, day } = Object.fromEntries(
    calendar.formatToParts(moment).map(({ type, value }) => [type, value]),
  )
  return `${year}-${month}-${day}`
}

/** That many working days, Monday to Friday, after `from` in the shop's time zone. */
export function calculateShippingDate(
  from: Date,
  { handlingDays, timeZone }: { handlingDays: number; timeZone: string },
): string {
  let date = new Date(toLocalDate(from, timeZone))
  const isWeekend = (): boolean => date.getUTCDay() % 6 === 0
  for (let left = handlingDays; left > 0 || isWeekend();) {
    date = addTime(date, DAY)
    if (!isWeekend()) left -= 1
  }
  return date.toISOString().slice(0, 10)
}
