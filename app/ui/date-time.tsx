import { useShop } from './shop-context'
import { useHydrated } from './use-hydrated'

const DATE = { year: 'numeric', month: 'short', day: 'numeric' } as const
const FORMATS = {
  date: DATE,
  dateTime: { ...DATE, hour: 'numeric', minute: '2-digit', timeZoneName: 'short' },
  /** A calendar day, the same in every time zone. */
  day: { weekday: 'long', month: 'long', day: 'numeric', timeZone: 'UTC' },
} satisfies Record<string, Intl.DateTimeFormatOptions>

const formatters = new Map<string, Intl.DateTimeFormat>()

type DateTimeProps = { value: string | Date; format?: keyof typeof FORMATS; className?: string }

/** The server writes UTC; the browser then shows the visitor's own time zone. */
export function DateTime({ value, format = 'date', className }: DateTimeProps) {
  const { locale } = useShop()
  const timeZone = useHydrated() && !/^\d{4}-\d\d-\d\d$/.test(String(value)) ? undefined : 'UTC'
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
