import type { OrderStatus } from '~/business/core/database'
import type { DeliveryKind } from '~/business/orders/delivery'
import { Badge } from '../badge'
import type { Tone } from '../tones'
import { say, useTranslator, type Phrase } from '../translate'

export const STATUSES: Record<OrderStatus, { label: Phrase; tone: Tone }> = {
  awaiting_payment: { label: say('Awaiting payment'), tone: 'warning' },
  paid: { label: say('Paid'), tone: 'success' },
  shipped: { label: say('Shipped'), tone: 'info' },
  cancelled: { label: say('Cancelled'), tone: 'neutral' },
  refunded: { label: say('Refunded'), tone: 'neutral' },
}

const NOT_SENT: Partial<Record<DeliveryKind, Phrase>> = {
  pickup: say('Ready for pickup'),
  none: say('Completed'),
}

export function StatusBadge({ status, delivery }: { status: OrderStatus; delivery: DeliveryKind }) {
  const t = useTranslator()
  const { tone, label } = STATUSES[status]
  return <Badge tone={tone}>{t.write((status === 'shipped' && NOT_SENT[delivery]) || label)}</Badge>
}
