// Days and times as the shop's own clocks show them. A day is written `2026-12-24`.
import { Phrase } from './language/phrase'
import { findEnglishTranslator } from './language/translator'
import { addTime, DAY, MINUTE } from './time'

/** Every time zone's midnight falls on a quarter of an hour. */
const QUARTER = 15 * MINUTE

export function addDays(day: string, days: number): string {
  return addTime(new Date(day), days * DAY)
    .toISOString()
    .slice(0, 10)
}

/** Found by halving, since a change of the clocks can skip midnight. */
export function findDayStart(day: string, timeZone: string): Date {
  const toMoment = (quarters: number): Date => addTime(new Date(day), quarters * QUARTER)
  let [before, within] = [-64, 64]
  while (within - before > 1) {
    const middle = (before + within) / 2
    if (toLocalDate(toMoment(middle), timeZone) < day) before = middle
    else within = middle
  }
  return toMoment(within)
}

const FORMATS = {
  day: { month: 'short', day: 'numeric' },
  date: { dateStyle: 'medium' },
  dateTime: { dateStyle: 'medium', timeStyle: 'short' },
  /** For a reader who may be in another time zone. */
  deadline: {
    year: 'numeric',
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
  },
  time: { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' },
} satisfies Record<string, Intl.DateTimeFormatOptions>

const formatters = new Map<string, Intl.DateTimeFormat>()

function writeMoment(
  moment: Date,
  format: keyof typeof FORMATS,
  { locale, timeZone }: { locale: string; timeZone: string },
): string {
  const key = `${locale} ${timeZone} ${format}`
  const formatter =
    formatters.get(key) ?? new Intl.DateTimeFormat(locale, { timeZone, ...FORMATS[format] })
  formatters.set(key, formatter)
  return formatter.format(moment)
}

/**
 * For the merchant, so with English months. Written here and not in the browser, which may not know
 * the shop's region or time zone.
 */
export function formatMoment(
  moment: Date,
  format: keyof typeof FORMATS,
  shop: { locale: string; timeZone: string },
): string {
  return findEnglishTranslator(shop.locale).write(sayMoment(moment, format, shop))
}

/** A moment as a value in a sentence, in the same language as that sentence. */
export function sayMoment(
  moment: Date,
  format: keyof typeof FORMATS,
  { timeZone }: { timeZone: string },
): Phrase {
  return new Phrase(({ locale }) => writeMoment(moment, format, { locale, timeZone }))
}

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
