import type { ComponentPropsWithoutRef } from 'react'
import { FieldFrame, useField, type FieldProps } from './field'

type FileFieldProps = FieldProps & Omit<ComponentPropsWithoutRef<'input'>, 'id' | 'type' | 'value'>

/** Its form needs `encType="multipart/form-data"`. */
export function FileField({ label, hint, hideLabel, className, ...input }: FileFieldProps) {
  const field = useField({ name: input.name, hint })
  return (
    <FieldFrame {...{ field, label, hideLabel, className }}>
      <input
        {...input}
        {...field.control}
        id={field.id}
        type="file"
        className="control border-dashed text-sm file:mr-3 file:cursor-pointer file:rounded-md file:bg-brand-soft file:px-3 file:py-1.5 file:font-semibold file:text-brand"
      />
    </FieldFrame>
  )
}
