import { useActionData } from '@remix-run/react'
import { Notice } from '../notice'
import { shownByField, shownByForm, useFormState } from './form-state'
import { isRefusal, type FormError } from './refusal'

function ErrorNotice({ errors }: { errors: FormError[] }) {
  if (errors.length === 0) return null
  const messages = [...new Set(errors.map((error) => error.message))]
  return (
    <Notice
      tone="danger"
      className="order-first col-span-full w-full"
      tabIndex={-1}
      data-form-errors
      // eslint-disable-next-line jsx-a11y/no-autofocus -- finds the error without JavaScript
      autoFocus
    >
      {messages.map((message) => (
        <p key={message}>{message}</p>
      ))}
    </Notice>
  )
}

/** The errors that no field took. `IntentForm` renders this itself, after its fields. */
export function FormErrors() {
  const errors = useFormState().refusal?.errors.filter((error) => !shownByField.has(error)) ?? []
  for (const error of errors) shownByForm.add(error)
  return <ErrorNotice errors={errors} />
}

/**
 * The errors that no form took, as when the refused form's row is gone. Put it last on the page:
 * in a grid or flex parent it is displayed first.
 */
export function PageErrors() {
  const data = useActionData<unknown>()
  const errors = isRefusal(data) ? data.errors : []
  return (
    <ErrorNotice
      errors={errors.filter((error) => !shownByField.has(error) && !shownByForm.has(error))}
    />
  )
}
