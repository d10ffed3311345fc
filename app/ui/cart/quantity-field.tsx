import { useRef, type ReactNode } from 'react'
import { FieldFrame, useField, type FieldProps } from '../form/field'
import { Icon } from '../icon'
import { useTranslator } from '../translate'

type QuantityFieldProps = Pick<FieldProps, 'label' | 'hideLabel'> & {
  defaultValue: number
  /** After a step, and on leaving the field with a change. Enter submits the form as usual. */
  onCommit?: (form: HTMLFormElement | null) => void
  /** Shown beside the field. */
  children: ReactNode
}

const STEP =
  'grid w-10 place-items-center rounded-control text-muted -outline-offset-2 hover:text-brand noscript:hidden'

export function QuantityField({ defaultValue, onCommit, children, ...frame }: QuantityFieldProps) {
  const t = useTranslator()
  const field = useField({ name: 'quantity' })
  const input = useRef<HTMLInputElement>(null)
  const isEdited = useRef(false)

  function commit() {
    isEdited.current = false
    onCommit?.(input.current?.form ?? null)
  }

  function step(change: number) {
    if (!input.current) return
    const typed = Number(input.current.value)
    const from = Number.isSafeInteger(typed) ? typed : defaultValue
    input.current.value = String(Math.max(1, from + change))
    commit()
  }

  return (
    <FieldFrame field={field} {...frame}>
      <div className="flex flex-wrap gap-3">
        <div className="flex min-h-10 rounded-control border border-control bg-surface has-aria-invalid:border-danger">
          <button
            type="button"
            aria-label={t('One fewer')}
            onClick={() => step(-1)}
            className={STEP}
          >
            <Icon name="minus" className="size-4" />
          </button>
          {/* A number field would drop `abc` silently, and change when the page is scrolled. */}
          <input
            {...field.control}
            ref={input}
            id={field.id}
            inputMode="numeric"
            autoComplete="off"
            defaultValue={field.typed?.[0] ?? defaultValue}
            onChange={() => (isEdited.current = true)}
            onKeyDown={({ key }) => key === 'Enter' && (isEdited.current = false)}
            onBlur={() => isEdited.current && commit()}
            className="w-12 rounded-control text-center font-semibold -outline-offset-2 noscript:w-16"
          />
          <button type="button" aria-label={t('One more')} onClick={() => step(1)} className={STEP}>
            <Icon name="plus" className="size-4" />
          </button>
        </div>
        {children}
      </div>
    </FieldFrame>
  )
}
