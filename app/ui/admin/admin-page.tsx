import { useActionData, useNavigation, useSearchParams } from '@remix-run/react'
import type { ComponentProps, ReactNode } from 'react'
import { PageErrors } from '../form/form-errors'
import { Icon } from '../icon'
import { Notice } from '../notice'
import { PageHeader } from '../page-header'
import { PathLink } from '../path-link'

const CONFIRMATIONS = new Map([
  ['saved', 'Saved.'],
  ['created', 'Created.'],
  ['deleted', 'Deleted.'],
])

type AdminPageProps = ComponentProps<typeof PageHeader> & {
  back?: { to: string; label: string }
  children: ReactNode
}

/**
 * An admin page's heading, then its children in a column. It shows the errors that no form took,
 * and confirms an action that redirected to `?done=saved`, `created` or `deleted`.
 */
export function AdminPage({ back, children, ...header }: AdminPageProps) {
  return (
    <>
      {back && (
        <PathLink
          to={back.to}
          className="mb-3 inline-flex items-center gap-1.5 text-sm font-semibold text-muted hover:text-brand print:hidden"
        >
          <Icon name="arrowLeft" className="size-4" />
          {back.label}
        </PathLink>
      )}
      <PageHeader {...header} />
      <div className="grid grid-cols-1 gap-6">
        <Confirmation />
        {children}
        <PageErrors />
      </div>
    </>
  )
}

function Confirmation() {
  const [query] = useSearchParams()
  const message = CONFIRMATIONS.get(query.get('done') ?? '')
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
