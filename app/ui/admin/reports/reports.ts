import type { getBestSellers, getSalesReport, getTaxReport } from '~/business/admin/reports'
import type { UnpackData } from '~/compose'

export type SalesReport = UnpackData<typeof getSalesReport>
export type BestSellers = UnpackData<typeof getBestSellers>
export type TaxReport = UnpackData<typeof getTaxReport>
export type Range = SalesReport['range']

/** The query that asks for the same days again. */
export function toRangeQuery({ preset, days: { from, to } }: Range): string {
  return String(new URLSearchParams(preset ? { preset } : { from, to }))
}
