import type { ReactNode } from 'react'

type ShelfProps = { title: string; action?: ReactNode; children: ReactNode }

/** A titled band of a page, such as the featured products. */
export function Shelf({ title, action, children }: ShelfProps) {
  return (
    <section className="mt-14 sm:mt-20">
      <div className="mb-6 flex items-baseline justify-between gap-4">
        <h2 className="heading text-2xl sm:text-3xl">{title}</h2>
        {action}
      </div>
      {children}
    </section>
  )
}
