import { useShop } from './shop-context'
import { useTranslator } from './translate'

const DATE = { year: 'numeric', month: 'short', day: 'numeric' } as const
const FORMATS = {
  date: DATE,
  dateTime: { ...DATE, hour: 'numeric', minute: '2-digit', timeZoneName: 'short' },
  day: { weekday: 'long', month: 'long', day: 'numeric' },
} satisfies Record<string, Intl.DateTimeFormatOptions>

const formatters = new Map<string, Intl.DateTimeFormat>()

type DateTimeProps = { value: string | Date; format?: keyof typeof FORMATS; className?: string }

/** A moment, in the shop's time zone. A calendar day such as `2026-12-24` is shown as it is. */
export function DateTime({ value, format = 'date', className }: DateTimeProps) {
  const { locale } = useTranslator()
  const { timeZone: shopZone } = useShop()
  const timeZone = /^\d{4}-\d\d-\d\d$/.test(String(value)) ? 'UTC' : shopZone
  const key = `${locale} ${format} ${timeZone}`
  const formatter =
    formatters.get(key) ?? new Intl.DateTimeFormat([locale, 'en'], { timeZone, ...FORMATS[format] })
  formatters.set(key, formatter)

  const date = new Date(value)
  return (
    <time dateTime={date.toISOString()} className={className} suppressHydrationWarning>
      {formatter.format(date)}
    </time>
  )
}
