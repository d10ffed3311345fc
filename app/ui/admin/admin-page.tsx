import { useRouteLoaderData } from '@remix-run/react'
import type { ComponentProps, ReactNode } from 'react'
import { ConfirmationNotice } from '../confirmation'
import { PageErrors } from '../form/form-errors'
import { Icon } from '../icon'
import { PageHeader } from '../page-header'
import { PathLink } from '../path-link'

type AdminPageProps = ComponentProps<typeof PageHeader> & {
  back?: { to: string; label: string }
  children: ReactNode
}

/**
 * An admin page's heading, then its children in a column. It shows the errors that no form took,
 * and the `confirm` of the action that redirected to it.
 */
export function AdminPage({ back, children, ...header }: AdminPageProps) {
  const layout = useRouteLoaderData<{ confirmation: string | null }>('routes/admin')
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
        <ConfirmationNotice message={layout?.confirmation} />
        {children}
        <PageErrors />
      </div>
    </>
  )
}
