import { Form } from '@remix-run/react'
import type { OrderFilter } from '~/business/admin/orders/order-filter'
import { Button } from '../../button'
import { SelectField } from '../../form/select-field'
import { TextField } from '../../form/text-field'
import { STATUSES } from '../../order/status-badge'

const OPTIONS = [
  { value: '', label: 'All orders' },
  { value: 'attention', label: 'Needs attention' },
  ...Object.entries(STATUSES).map(([value, { label }]) => ({ value, label: String(label) })),
]

export function OrderFilters({ q, status, from, to }: OrderFilter) {
  return (
    <Form
      role="search"
      aria-label="Orders"
      className="grid grid-cols-2 items-end gap-3 xl:grid-cols-[2fr_1.3fr_1fr_1fr_auto]"
    >
      <TextField
        name="q"
        type="search"
        label="Search"
        placeholder="Number, email or name"
        defaultValue={q}
        className="max-sm:col-span-2"
      />
      <SelectField
        name="status"
        label="Status"
        options={OPTIONS}
        defaultValue={status}
        className="max-sm:col-span-2"
      />
      <TextField name="from" type="date" label="Placed from" defaultValue={from} />
      <TextField name="to" type="date" label="Placed until" defaultValue={to} />
      <Button variant="secondary" className="justify-self-start">
        Filter
      </Button>
    </Form>
  )
}
