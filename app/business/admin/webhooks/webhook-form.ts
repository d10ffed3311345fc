import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { requiredText } from '~/business/core/fields'
import { EVENT_TYPES } from '~/business/webhooks/events'
import { fail, InputError } from '~/compose/with-context'

const URL_MESSAGE = 'Enter a full URL, such as https://warehouse.example/hooks.'
const EVENTS_MESSAGE = `Choose among ${EVENT_TYPES.join(', ')}.`

export const url = requiredText(2000, URL_MESSAGE)
  .refine((text) => /^https?:\/\//i.test(text) && URL.canParse(text), {
    error: URL_MESSAGE,
    abort: true,
  })
  .refine(
    (text) => !URL.canParse(text) || !(new URL(text).username || new URL(text).password),
    'Leave the name and password out. The signature shows the receiver who is calling.',
  )

/** A form sends an empty entry too, so that "none ticked" differs from "left out". */
export const events = z
  .array(z.enum([...EVENT_TYPES, ''], EVENTS_MESSAGE), EVENTS_MESSAGE)
  .transform((types) => EVENT_TYPES.filter((type) => types.includes(type)))

/** Every delivery is checked again. This is so that the merchant hears of it now. */
export async function confirmPublic({ url }: { url?: string }, { internet }: Context) {
  const refusal = url && (await internet.checkPublic(url))
  return refusal ? fail(new InputError(refusal.problem, ['url'])) : null
}
