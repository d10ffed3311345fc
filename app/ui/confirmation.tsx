import { useActionData, useNavigation, useSearchParams } from '@remix-run/react'
import { Notice } from './notice'
import { useTranslator, type Wording } from './translate'

/** Shows the message that `?done=` names, after an action has redirected there. */
export function Confirmation({ messages }: { messages: Map<string, Wording> }) {
  const t = useTranslator()
  const [query] = useSearchParams()
  return <ConfirmationNotice message={t.write(messages.get(query.get('done') ?? '') ?? '')} />
}

export function ConfirmationNotice({ message }: { message?: string | null }) {
  // A form posts to its page's address, so the last confirmation is still in it.
  const isAnswered = useActionData<unknown>() !== undefined
  const isSending = useNavigation().formMethod === 'POST'
  if (!message || isAnswered) return null
  // Hidden in place, so that the page does not jump, and announced again when it comes back.
  return (
    <Notice tone="success" className={isSending ? 'invisible' : undefined}>
      {message}
    </Notice>
  )
}
