import type { Order as OrderRow, OrderLine, OrderStatus, Prisma } from '~/business/core/database'
import { CARD } from '~/business/core/ports/card-provider'
import { toSearchText } from '~/business/core/text/words'

/** An order's state is part of its type, so a step can ask for the only one that it may change. */
export type Order<Status extends OrderStatus = OrderStatus> = OrderRow & {
  status: Status
  lines: OrderLine[]
}

export type UnpaidOrder = Order<'awaiting_payment'>
export type PaidOrder = Order<'paid'>
export type ShippedOrder = Order<'shipped'>
export type CancelledOrder = Order<'cancelled'>
export type UnshippedOrder = Order<'awaiting_payment' | 'paid'>

export const WITH_LINES = { lines: { orderBy: { id: 'asc' } } } satisfies Prisma.OrderInclude

export function isCardOrder({ paymentMethod }: OrderRow): boolean {
  return paymentMethod === CARD
}

/** Until a card order is paid, no one has been mailed about it. */
export function awaitsCard(order: OrderRow): boolean {
  return order.status === 'awaiting_payment' && isCardOrder(order)
}

/** What staff can find an order by. */
export function toOrderSearchText(email: string, { name, company }: OrderRow['address']): string {
  return toSearchText(email, name, company ?? '')
}

const FIRST_NUMBER = 1001

/** The number that people see. */
export function toOrderNumber({ id }: { id: number }): number {
  return id + FIRST_NUMBER - 1
}

export function toOrderId(number: number): number {
  return number - FIRST_NUMBER + 1
}
