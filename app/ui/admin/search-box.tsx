import { Form } from '@remix-run/react'
import type { ReactNode } from 'react'
import { Button } from '../button'
import { TextField } from '../form/text-field'

type SearchBoxProps = Record<'q' | 'name' | 'label' | 'placeholder', string> & {
  children?: ReactNode
}

/** Reloads the page with `q`, and with any hidden fields among its children. */
export function SearchBox({ q, name, label, placeholder, children }: SearchBoxProps) {
  return (
    <Form
      key={q}
      role="search"
      aria-label={name}
      preventScrollReset
      className="flex items-end gap-3"
    >
      {children}
      <TextField
        name="q"
        type="search"
        label={label}
        placeholder={placeholder}
        className="min-w-0 grow"
        defaultValue={q}
      />
      <Button variant="secondary">Search</Button>
    </Form>
  )
}
