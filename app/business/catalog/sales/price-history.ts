// A variant carries the record of its own prices, so showing a reduction costs no query. The record
// runs on into the future, so a sale that starts or ends by the clock needs no one to write it down.
import type { ProductStatus } from '~/business/core/database'
import { DAY } from '~/business/core/time'
import { findCurrentPrice, findNextChange, type PriceTerms } from './sale'

/** A draft was not for sale. What was asked before the shop kept a record is unknown. */
type Step = [from: number, price: number | 'draft' | 'unknown']

/** Oldest first. Each step lasts until the next. */
export type PriceHistory = Step[]

export type RecordedTerms = PriceTerms & { priceHistory?: PriceHistory }

const PERIOD = 30 * DAY

const listPast = ({ priceHistory = [] }: RecordedTerms, now: Date): PriceHistory =>
  priceHistory.filter(([from]) => from <= now.getTime())

function planSteps(terms: PriceTerms, from: Date): PriceHistory {
  const next = findNextChange(terms, from)
  const step: Step = [from.getTime(), findCurrentPrice(terms, from).price]
  return next ? [step, ...planSteps(terms, next)] : [step]
}

/** Divides the past at the moment when its last price began. A spell as a draft does not end one. */
function splitAtLastPrice(past: PriceHistory): { before: PriceHistory; since: PriceHistory } {
  const last = past.findLast(([, price]) => price !== 'draft')?.[1]
  const other = past.findLastIndex(([, price]) => price !== last && price !== 'draft')
  const start = past.findIndex(([, price], index) => index > other && price === last)
  const [since] = past[start] ?? []
  if (since === undefined) return { before: [], since: past }
  const first = past.findLastIndex(([from]) => from <= since - PERIOD)
  return { before: past.slice(Math.max(first, 0), start), since: past.slice(start) }
}

/**
 * The variant with its record brought up to date, less what no reduction can need any more. Store
 * it with every write to a variant's prices or to its product's status. Doing it twice is harmless.
 */
export function notePrices<Terms extends RecordedTerms>(
  variant: Terms,
  status: ProductStatus,
  now: Date,
): Terms & { priceHistory: PriceHistory } {
  const { before, since } = splitAtLastPrice(listPast(variant, now))
  const planned: PriceHistory =
    status === 'draft' ? [[now.getTime(), 'draft']] : planSteps(variant, now)
  const steps = [...before, ...since, ...planned]
  const priceHistory = steps.filter(([, price], index) => price !== steps[index - 1]?.[1])
  return { ...variant, priceHistory }
}

/** The lowest price of the 30 days before the present one began. Null where the record cannot say. */
export function findPriorPrice(variant: RecordedTerms, now: Date): number | null {
  const { before, since } = splitAtLastPrice(listPast(variant, now))
  const isUpToDate = since[0]?.[1] === findCurrentPrice(variant, now).price
  if (!isUpToDate || before.some(([, price]) => price === 'unknown')) return null
  const prices = before.flatMap(([, price]) => (typeof price === 'number' ? price : []))
  return prices.length > 0 ? prices.reduce((a, b) => Math.min(a, b)) : null
}
