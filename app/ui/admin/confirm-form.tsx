import type { ComponentProps, ReactNode } from 'react'
import { Button, styleButton } from '../button'
import { useFormState } from '../form/form-state'
import { IntentForm } from '../form/intent-form'
import { useTranslator } from '../translate'

type ConfirmFormProps = Pick<ComponentProps<typeof IntentForm>, 'intent' | 'hidden' | 'action'> & {
  /** Opens the question: `Delete product`. */
  label: ReactNode
  /** Answers it. */
  confirmLabel?: string
  /** The question, with what will be lost, and any fields. */
  children: ReactNode
}

/** Asks before something that cannot be undone. It needs no JavaScript. */
export function ConfirmForm({ label, confirmLabel, children, ...form }: ConfirmFormProps) {
  return (
    <IntentForm {...form} className="grid justify-items-start gap-3">
      <Question {...{ label, confirmLabel, children }} />
    </IntentForm>
  )
}

function Question({ label, confirmLabel, children }: Omit<ConfirmFormProps, 'intent'>) {
  const t = useTranslator()
  return (
    <details className="group" open={useFormState().refusal ? true : undefined}>
      <summary className={styleButton({ variant: 'danger', size: 'sm', className: 'list-none' })}>
        <span className="group-open:hidden">{label}</span>
        <span className="hidden group-open:inline">{t('Go back')}</span>
      </summary>
      <div className="mt-3 grid max-w-md justify-items-start gap-3 rounded-control bg-danger-soft p-4 text-left text-sm">
        <div className="grid gap-3">{children}</div>
        <Button variant="danger" size="sm">
          {confirmLabel ?? t('Yes, delete')}
        </Button>
      </div>
    </details>
  )
}
