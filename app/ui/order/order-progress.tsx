import type { Order } from './order'

const STAGES = ['Ordered', 'Confirmed', 'On its way']
const REACHED: Partial<Record<Order['status'], number>> = {
  awaiting_payment: 0,
  paid: 1,
  shipped: 2,
}

/** Nothing for an order that was cancelled or refunded. */
export function OrderProgress({ status }: Pick<Order, 'status'>) {
  const reached = REACHED[status]
  if (reached === undefined) return null
  return (
    <ol aria-label="Progress" className="mb-5 grid grid-cols-3 gap-1.5 text-xs sm:text-sm">
      {STAGES.map((stage, index) => (
        <li
          key={stage}
          aria-current={index === reached ? 'step' : undefined}
          className={`border-t-4 pt-2 ${index <= reached ? 'border-brand font-semibold text-brand' : 'border-line text-muted'}`}
        >
          {stage}
        </li>
      ))}
    </ol>
  )
}
