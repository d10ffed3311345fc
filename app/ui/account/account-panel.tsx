import type { ReactNode } from 'react'
import { Card } from '../card'
import { PageErrors } from '../form/form-errors'

type AccountPanelProps = {
  title: string
  description?: ReactNode
  footer?: ReactNode
  children: ReactNode
}

/** The narrow page around a form that leads into an account. */
export function AccountPanel({ title, description, footer, children }: AccountPanelProps) {
  return (
    <div className="mx-auto w-full max-w-md py-4 sm:py-8">
      <h1 className="heading text-center text-3xl sm:text-4xl">{title}</h1>
      {description && <p className="mt-3 text-center wrap-anywhere text-muted">{description}</p>}
      <Card className="mt-8 grid gap-4">
        {children}
        <PageErrors />
      </Card>
      {footer && <div className="mt-6 space-y-2 text-center text-sm text-muted">{footer}</div>}
    </div>
  )
}
