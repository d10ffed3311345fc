import { sum } from '~/business/core/money/arithmetic'
import type { Charge } from './apply-tax'

/** What is charged at one rate: `net` without the tax, and `tax` on top. Exempt goods are at 0. */
export type TaxAtRate = { rate: number; net: number; tax: number }

export function toTaxAtRate({ taxRate, tax, total }: Charge): TaxAtRate {
  return { rate: taxRate, net: total - tax, tax }
}

/** One entry for each rate at which anything is charged, the highest rate first. */
export function sumByRate(parts: TaxAtRate[]): TaxAtRate[] {
  const sums = new Map<number, TaxAtRate>()
  for (const { rate, net, tax } of parts) {
    const soFar = sums.get(rate) ?? { net: 0, tax: 0 }
    sums.set(rate, { rate, net: soFar.net + net, tax: soFar.tax + tax })
  }
  return [...sums.values()]
    .filter(({ net, tax }) => net !== 0 || tax !== 0)
    .sort((a, b) => b.rate - a.rate)
}

export function sumGross(parts: TaxAtRate[]): number {
  return sum(parts.map(({ net, tax }) => net + tax))
}

export function subtractByRate(whole: TaxAtRate[], parts: TaxAtRate[]): TaxAtRate[] {
  return sumByRate([
    ...whole,
    ...parts.map(({ rate, net, tax }) => ({ rate, net: -net, tax: -tax })),
  ])
}
