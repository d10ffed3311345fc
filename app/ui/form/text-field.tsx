import type { ComponentPropsWithoutRef } from 'react'
import { FieldFrame, useField, type FieldProps } from './field'

type TextFieldProps = FieldProps & Omit<ComponentPropsWithoutRef<'input'>, 'id' | 'value'>

export function TextField({ label, hint, hideLabel, className, ...input }: TextFieldProps) {
  const field = useField({ name: input.name, hint })
  return (
    <FieldFrame {...{ field, label, hideLabel, className }}>
      <input
        {...input}
        {...field.control}
        id={field.id}
        defaultValue={field.typed?.[0] ?? input.defaultValue}
        className="control"
      />
    </FieldFrame>
  )
}
