import { useId, type ReactNode } from 'react'
import { joinClasses } from '../class-names'
import { shownByField, useFormState } from './form-state'
import { findErrors, readTyped } from './refusal'

export type FieldProps = {
  name: string
  label: ReactNode
  hint?: ReactNode
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean
  /** Classes of the wrapper around label, control and messages. */
  className?: string
}

/** Finds a field's error and what was typed in it, and the attributes that tie them to it. */
export function useField({ name, hint }: Pick<FieldProps, 'name' | 'hint'>) {
  const id = useId()
  const { refusal, draft } = useFormState()
  const errors = refusal ? findErrors(refusal, name) : []
  for (const error of errors) shownByField.add(error)
  const error = [...new Set(errors.map(({ message }) => message))].join(' ')

  return {
    id,
    error,
    hint,
    /** Undefined unless this field's form was refused, or has a draft. */
    typed: refusal ? readTyped(refusal, name) : draft?.getAll(name),
    control: {
      name,
      'aria-describedby': joinClasses(error && `${id}error`, !!hint && `${id}hint`) || undefined,
      // `autofocus` finds the first error without JavaScript.
      ...(error && { 'aria-invalid': true, 'data-field-error': true, autoFocus: true }),
    },
  }
}

type FieldState = ReturnType<typeof useField>

export function FieldMessages({ field: { id, error, hint } }: { field: FieldState }) {
  return (
    <>
      {error && (
        <p id={`${id}error`} className="mt-1.5 text-sm font-medium text-danger">
          {error}
        </p>
      )}
      {hint && (
        <p id={`${id}hint`} className="mt-1.5 text-sm text-muted">
          {hint}
        </p>
      )}
    </>
  )
}

export function styleLabel(hidden?: boolean): string {
  return hidden ? 'sr-only' : 'mb-1.5 block text-sm font-semibold'
}

type FieldFrameProps = Omit<FieldProps, 'name' | 'hint'> & {
  field: FieldState
  children: ReactNode
}

export function FieldFrame({ field, label, hideLabel, className, children }: FieldFrameProps) {
  return (
    <div className={className}>
      <label htmlFor={field.id} className={styleLabel(hideLabel)}>
        {label}
      </label>
      {children}
      <FieldMessages field={field} />
    </div>
  )
}
