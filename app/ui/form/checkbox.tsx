import type { ComponentPropsWithoutRef } from 'react'
import { FieldMessages, useField, type FieldProps } from './field'

type CheckboxProps = FieldProps & Omit<ComponentPropsWithoutRef<'input'>, 'id' | 'type' | 'checked'>

/** Sends `value` (by default `on`) when ticked, and nothing otherwise. */
export function Checkbox({ label, hint, hideLabel, className, ...input }: CheckboxProps) {
  const field = useField({ name: input.name, hint })
  return (
    <div className={className}>
      <label className="flex w-fit cursor-pointer items-start gap-3 py-0.5">
        <input
          {...input}
          {...field.control}
          type="checkbox"
          defaultChecked={
            field.typed?.includes(String(input.value ?? 'on')) ?? input.defaultChecked
          }
          className="mt-0.5 size-5 shrink-0 accent-brand"
        />
        <span className={hideLabel ? 'sr-only' : undefined}>{label}</span>
      </label>
      <div className="pl-8">
        <FieldMessages field={field} />
      </div>
    </div>
  )
}
