import type { ReactNode } from 'react'
import { ChartKey } from './chart-key'
import type { Range } from './reports'

export const BARS = 10

type Bar = { key: string; label: string; now: number; before: number; figure: ReactNode }

/** Bars that lie down, so that long names fit. One below zero has its figure but no length. */
export function RankingChart({ label, bars, range }: { label: string; bars: Bar[]; range: Range }) {
  const longest = Math.max(1, ...bars.flatMap(({ now, before }) => [now, before]))
  const toWidth = (value: number): string => `${(Math.max(0, value) / longest) * 100}%`
  return (
    <>
      <div role="img" aria-label={`${label}. The table has the figures.`} className="grid gap-3">
        {bars.map((bar) => (
          <div key={bar.key} className="min-w-0 text-sm">
            <p className="mb-1 flex justify-between gap-4">
              <span className="truncate">{bar.label}</span>
              <span className="font-semibold tabular-nums">{bar.figure}</span>
            </p>
            <svg className="h-4 w-full">
              <rect width={toWidth(bar.now)} height={10} className="fill-brand" />
              <rect y={12} width={toWidth(bar.before)} height={4} className="fill-control" />
            </svg>
          </div>
        ))}
      </div>
      <ChartKey range={range} />
    </>
  )
}
