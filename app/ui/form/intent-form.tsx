import {
  Form,
  useActionData,
  useNavigation,
  type FetcherWithComponents,
  type FormProps,
} from '@remix-run/react'
import { useEffect, useRef, type FormEvent } from 'react'
import type { Intent } from '~/web/intents'
import { FormErrors } from './form-errors'
import { FormStateContext } from './form-state'
import { isRefusal, readTyped } from './refusal'
import { markEdited, markSent, useUnsavedCheck } from './unsaved-changes'

type IntentFormProps = Omit<FormProps, 'method' | 'hidden'> & {
  /** With several, each button names its own: `<Button {...postIntent('place')}>`. */
  intent: Intent | Intent[]
  /**
   * Hidden fields that tell this form from others of its intent, such as `{ variantId }`. A value
   * that can change between replies (a version, a total) belongs in a plain hidden input.
   */
  hidden?: Record<string, string | number>
  /** Submits without navigating. */
  fetcher?: FetcherWithComponents<unknown>
  resetOnSuccess?: boolean
  /** What the fields held when a `formMethod="get"` button sent them, to show again. */
  draft?: URLSearchParams
}

/**
 * A form that posts an intent. When it is refused, the fields inside show their errors and what
 * was typed, any other error shows at its top, and focus moves to the first of them.
 */
export function IntentForm({
  intent,
  hidden,
  fetcher,
  resetOnSuccess = false,
  draft,
  className = 'grid gap-4',
  children,
  onSubmit,
  ...props
}: IntentFormProps) {
  const ref = useRef<HTMLFormElement>(null)
  const actionData = useActionData<unknown>()
  const navigation = useNavigation()

  const identity = Object.entries({ ...(!Array.isArray(intent) && { intent }), ...hidden })
  const isOwn = (read: (name: string) => unknown) =>
    [intent].flat().some((own) => own === read('intent')) &&
    identity.every(([name, value]) => read(name) === String(value))

  // Without JavaScript a fetcher's form posts like any other, and its reply is action data.
  const reply = fetcher?.data ?? actionData
  const refusal = isRefusal(reply) && isOwn((name) => readTyped(reply, name)[0]) ? reply : undefined
  const { formData } = fetcher ?? navigation
  const pending = formData !== undefined && isOwn((name) => formData.get(name))

  useEffect(() => {
    if (!refusal) return
    ref.current?.querySelector<HTMLElement>('[data-field-error], [data-form-errors]')?.focus()
  }, [refusal])

  const wasPending = useRef(false)
  useEffect(() => {
    if (resetOnSuccess && wasPending.current && !pending && !refusal) ref.current?.reset()
    wasPending.current = pending
  }, [resetOnSuccess, pending, refusal])

  const unsaved = useUnsavedCheck()
  function submit(event: FormEvent<HTMLFormElement>) {
    // A fetcher leaves the page, and all that is typed in it, in place.
    if (!fetcher) unsaved.check(event)
    if (event.defaultPrevented) return
    markSent(event.currentTarget)
    onSubmit?.(event)
  }

  const Element = fetcher?.Form ?? Form
  return (
    // The server reports every error at once; the browser would stop at the first.
    <Element
      noValidate
      {...props}
      method="post"
      ref={ref}
      className={className}
      data-sends={unsaved.withoutScript}
      onInput={(event) => markEdited(event.currentTarget)}
      onSubmit={submit}
    >
      {identity.map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <FormStateContext.Provider value={{ refusal, draft, pending }}>
        {children}
        <FormErrors />
        {unsaved.warning}
      </FormStateContext.Provider>
    </Element>
  )
}
