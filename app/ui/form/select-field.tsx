import type { ComponentPropsWithoutRef } from 'react'
import { FieldFrame, useField, type FieldProps } from './field'

type SelectFieldProps = FieldProps &
  Omit<ComponentPropsWithoutRef<'select'>, 'id' | 'value'> & {
    /** Or pass `<option>` children. */
    options?: readonly { value: string | number; label: string; disabled?: boolean }[]
  }

export function SelectField(props: SelectFieldProps) {
  const { label, hint, hideLabel, className, options, children, ...select } = props
  const field = useField({ name: select.name, hint })
  const typed = select.multiple ? field.typed : field.typed?.[0]
  return (
    <FieldFrame {...{ field, label, hideLabel, className }}>
      <select
        {...select}
        {...field.control}
        id={field.id}
        defaultValue={typed ?? select.defaultValue}
        className="control"
      >
        {children}
        {options?.map(({ value, label, disabled }) => (
          // A label may hold an amount, which the browser can format differently from the server.
          <option key={value} value={value} disabled={disabled} suppressHydrationWarning>
            {label}
          </option>
        ))}
      </select>
    </FieldFrame>
  )
}
