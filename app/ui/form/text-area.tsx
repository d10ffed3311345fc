import type { ComponentPropsWithoutRef } from 'react'
import { FieldFrame, useField, type FieldProps } from './field'

type TextAreaProps = FieldProps & Omit<ComponentPropsWithoutRef<'textarea'>, 'id' | 'value'>

export function TextArea({ label, hint, hideLabel, className, ...input }: TextAreaProps) {
  const field = useField({ name: input.name, hint })
  return (
    <FieldFrame {...{ field, label, hideLabel, className }}>
      <textarea
        rows={4}
        {...input}
        {...field.control}
        id={field.id}
        defaultValue={field.typed?.[0] ?? input.defaultValue ?? ''}
        className="control"
      />
    </FieldFrame>
  )
}
