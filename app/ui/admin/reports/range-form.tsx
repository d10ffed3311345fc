import { Form, useSearchParams } from '@remix-run/react'
import type { Preset } from '~/business/admin/reports/days'
import { Button } from '../../button'
import { FormStateContext } from '../../form/form-state'
import type { Refusal } from '../../form/refusal'
import { TextField } from '../../form/text-field'
import { PathLink } from '../../path-link'
import type { Range } from './reports'

const PRESETS: Record<Preset, string> = {
  today: 'Today',
  last7Days: 'Last 7 days',
  last30Days: 'Last 30 days',
  thisMonth: 'This month',
  lastMonth: 'Last month',
  lastQuarter: 'Last quarter',
  thisYear: 'This year',
  lastYear: 'Last year',
}

type RangeFormProps = { path: string; range?: Range; refusal?: Refusal }

export function RangeForm({ path, range, refusal }: RangeFormProps) {
  const [query] = useSearchParams()
  const by = query.get('by') === 'units' ? 'units' : null
  const typed = refusal && { ...refusal, values: Object.fromEntries(query) }
  return (
    <div className="grid gap-4 print:hidden">
      <nav aria-label="Range of days" className="flex flex-wrap gap-2 text-sm font-medium">
        {Object.entries(PRESETS).map(([preset, label]) => (
          <PathLink
            key={preset}
            to={`${path}?${new URLSearchParams({ preset, ...(by && { by }) })}`}
            aria-current={preset === range?.preset ? 'true' : undefined}
            className="rounded-full border border-line bg-surface px-3 py-1.5 hover:border-control aria-[current]:border-brand aria-[current]:bg-fill aria-[current]:text-on-fill"
          >
            {label}
          </PathLink>
        ))}
      </nav>
      <Form key={String(query)} noValidate className="grid grid-cols-2 items-start gap-3 sm:flex">
        <FormStateContext.Provider value={{ refusal: typed, pending: false }}>
          {by && <input type="hidden" name="by" value={by} />}
          <TextField name="from" type="date" label="First day" defaultValue={range?.days.from} />
          <TextField name="to" type="date" label="Last day" defaultValue={range?.days.to} />
          <Button variant="secondary" className="justify-self-start sm:mt-6.5">
            Show
          </Button>
        </FormStateContext.Provider>
      </Form>
    </div>
  )
}
