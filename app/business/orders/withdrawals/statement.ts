import * as z from 'zod'
import { email, longText, requiredText } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'

/** Any words will do for the order: a withdrawal counts even if its number is mistyped or lost. */
export const statementForm = z.object({
  name: requiredText(100, say('Enter your name.')),
  contract: requiredText(100, say('Enter the order number, or say which order you mean.')),
  email,
  items: longText(1000),
})

export type Statement = z.output<typeof statementForm>
