import { say, useTranslator } from '../translate'
import type { Order } from './order'

const LAST_STAGE = {
  parcel: say('On its way'),
  pickup: say('Ready for pickup'),
  none: say('Completed'),
}
const REACHED: Partial<Record<Order['status'], number>> = {
  awaiting_payment: 0,
  paid: 1,
  shipped: 2,
}

/** Nothing for an order that was cancelled or refunded. */
export function OrderProgress({ status, delivery }: Pick<Order, 'status' | 'delivery'>) {
  const t = useTranslator()
  const reached = REACHED[status]
  if (reached === undefined) return null
  return (
    <ol aria-label={t('Progress')} className="mb-5 grid grid-cols-3 gap-1.5 text-xs sm:text-sm">
      {[t('Ordered'), t('Confirmed'), t.write(LAST_STAGE[delivery])].map((stage, index) => (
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
