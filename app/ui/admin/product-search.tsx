import { Form } from '@remix-run/react'
import type { ReactNode } from 'react'
import { Button } from '../button'
import { TextField } from '../form/text-field'

/** Reloads the page with `q`, and with any hidden fields among its children. */
export function ProductSearch({ q, children }: { q: string; children?: ReactNode }) {
  return (
    <Form
      key={q}
      role="search"
      aria-label="Products"
      preventScrollReset
      className="flex items-end gap-3"
    >
      {children}
      <TextField
        name="q"
        type="search"
        label="Find a product"
        placeholder="Name or SKU"
        className="min-w-0 grow"
        defaultValue={q}
      />
      <Button variant="secondary">Search</Button>
    </Form>
  )
}
