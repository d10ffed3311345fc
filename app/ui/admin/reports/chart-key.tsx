import type { Range } from './reports'

/** The two ranges differ in lightness and in width, and not only in hue. */
export function ChartKey({ range: { days, before } }: { range: Range }) {
  return (
    <p className="mt-3 flex flex-wrap gap-x-5 gap-y-1 text-xs text-muted">
      <span className="flex items-center gap-2">
        <span className="size-3 bg-brand" />
        {days.label}
      </span>
      <span className="flex items-center gap-2">
        <span className="h-3 w-1.5 bg-control" />
        {before.label}
      </span>
    </p>
  )
}
