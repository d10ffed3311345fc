import { createContext, useContext } from 'react'
import type { FormError, Refusal } from './refusal'

type FormState = { refusal?: Refusal; draft?: URLSearchParams; pending: boolean }

export const FormStateContext = createContext<FormState>({ pending: false })

/** The nearest `IntentForm`'s last refusal, and whether it is being sent. */
export function useFormState(): FormState {
  return useContext(FormStateContext)
}

/*
 * An error shows beside its field, else in its form, else on its page. Each place renders after
 * the one before and takes what is left. This is noted while rendering because effects do not run
 * on the server; the keys are one reply's own objects, so nothing is shared between requests.
 */
export const shownByField = new WeakSet<FormError>()
export const shownByForm = new WeakSet<FormError>()
