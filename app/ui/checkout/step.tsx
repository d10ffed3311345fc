import type { ReactNode } from 'react'
import { Card } from '../card'
import { joinClasses } from '../class-names'

type StepProps = { number: number; title: string; className?: string; children: ReactNode }

export function Step({ number, title, className, children }: StepProps) {
  return (
    <Card
      className={joinClasses('lg:col-start-1', className)}
      title={
        <span className="flex items-center gap-3">
          <span
            aria-hidden="true"
            className="grid size-7 place-items-center rounded-full bg-brand-soft font-sans text-sm text-brand"
          >
            {number}
          </span>
          {title}
        </span>
      }
    >
      {children}
    </Card>
  )
}
