import type { ExpectedError } from '~/compose'
import { Phrase, type Wording } from './phrase'

/** How zod's own messages start. No form that a page sends leads to one. */
const ZOD_DEFAULT = /^(Invalid|Too big|Too small|Unrecognized)\b/

/** An error's message, to be translated or to go into another sentence. */
export function wordError({ wording, message }: ExpectedError): Wording {
  if (wording instanceof Phrase) return wording
  if (!ZOD_DEFAULT.test(message)) return message
  return new Phrase((t) => (t.language === 'en' ? message : t('This is not valid.')))
}
