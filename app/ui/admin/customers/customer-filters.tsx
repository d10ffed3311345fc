import { Form } from '@remix-run/react'
import type { CustomerQuery } from '~/business/admin/customers/list-customers'
import { Button } from '../../button'
import { SelectField } from '../../form/select-field'
import { TextField } from '../../form/text-field'

const SORTS: { value: CustomerQuery['sort']; label: string }[] = [
  { value: 'newest', label: 'Newest customer' },
  { value: 'lastOrder', label: 'Latest order' },
  { value: 'spent', label: 'Most spent' },
  { value: 'orders', label: 'Most orders' },
  { value: 'name', label: 'Name, A to Z' },
]

export function CustomerFilters({ q, sort }: Pick<CustomerQuery, 'q' | 'sort'>) {
  return (
    <Form
      role="search"
      aria-label="Customers"
      className="grid grid-cols-[1fr_auto] items-end gap-3 sm:grid-cols-[2fr_1fr_auto]"
    >
      <TextField
        name="q"
        type="search"
        label="Search"
        placeholder="Name, email or company"
        defaultValue={q}
        className="max-sm:col-span-2"
      />
      <SelectField name="sort" label="Sort by" options={SORTS} defaultValue={sort} />
      <Button variant="secondary">Show</Button>
    </Form>
  )
}
