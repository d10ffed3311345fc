import * as z from 'zod'
import type { OrderStatus } from '~/business/core/database'

export const ORDER_STATUSES = [
  'awaiting_payment',
  'paid',
  'shipped',
  'cancelled',
  'refunded',
] as const satisfies OrderStatus[]

const day = z.iso
  .date()
  .refine((date) => date >= '1970' && date < '9999')
  .or(z.literal(''))

// These come from addresses that people edit and share, so nonsense falls back to the default.
export const orderFilter = z.object({
  q: z
    .string()
    .trim()
    .overwrite((text) => text.slice(0, 200))
    .catch(''),
  /** `attention` is not a status: it finds the orders that have an alert. */
  status: z.enum(['', ...ORDER_STATUSES, 'attention']).catch(''),
  /** The first and last day on which the orders were placed, in the shop's time zone. */
  from: day.catch(''),
  to: day.catch(''),
})

export type OrderFilter = z.output<typeof orderFilter>
