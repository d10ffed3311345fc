import type { ComponentPropsWithoutRef, ReactNode } from 'react'
import { joinClasses } from './class-names'

type CardProps = Omit<ComponentPropsWithoutRef<'section'>, 'title'> & {
  /** Rendered as a second-level heading. */
  title?: ReactNode
  actions?: ReactNode
}

export function Card({ title, actions, className, children, ...props }: CardProps) {
  return (
    <section
      {...props}
      className={joinClasses(
        'min-w-0 rounded-card border border-line bg-surface p-5 shadow-card sm:p-6',
        className,
      )}
    >
      {title && (
        <div className="mb-4 flex flex-wrap items-center justify-between gap-3">
          <h2 className="heading text-xl">{title}</h2>
          {actions}
        </div>
      )}
      {children}
    </section>
  )
}
