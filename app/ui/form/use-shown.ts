import { useActionData } from '@remix-run/react'
import { useState } from 'react'
import { isRefusal } from './refusal'

/**
 * Follows a loader's value, except after a refusal: Remix then loads fresh data, but the fields
 * still hold what was typed. Use it as their `key`, so that they start again when it changes.
 */
export function useShown<Value>(latest: Value): Value {
  const isRefused = isRefusal(useActionData<unknown>())
  const [shown, setShown] = useState(latest)
  if (!isRefused && shown !== latest) setShown(latest)
  return shown
}
