import type { ReactNode } from 'react'
import { Icon, type IconName } from './icon'

type EmptyStateProps = { title: string; icon?: IconName; action?: ReactNode; children?: ReactNode }

export function EmptyState({ title, icon = 'box', action, children }: EmptyStateProps) {
  return (
    <div className="flex flex-col items-center rounded-card border border-line bg-surface px-6 py-14 text-center">
      <span className="rounded-full bg-brand-soft p-4 text-brand">
        <Icon name={icon} className="size-8" />
      </span>
      <h2 className="heading mt-5 max-w-full text-2xl">{title}</h2>
      {children && <div className="mt-2 max-w-md text-muted">{children}</div>}
      {action && <div className="mt-6">{action}</div>}
    </div>
  )
}
