import type { ReactNode } from 'react'
import { joinClasses } from './class-names'

type TableProps = { label: string; className?: string; children: ReactNode }

/** Styles a plain `<thead>` and `<tbody>`, and scrolls sideways where they do not fit. */
export function Table({ label, className, children }: TableProps) {
  return (
    <div
      role="region"
      aria-label={label}
      // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- lets the keyboard scroll it
      tabIndex={0}
      className={joinClasses(
        'relative overflow-x-auto rounded-card border border-line bg-surface',
        className,
      )}
    >
      <table className="data-table">{children}</table>
    </div>
  )
}
