import type { OrderLine, Order as OrderRow, OrderStatus, Prisma } from '../database'

/** An order's state is part of its type, so a step can ask for the only one that it may change. */
export type Order<Status extends OrderStatus = OrderStatus> = OrderRow & {
  status: Status
  lines: OrderLine[]
}

export type UnpaidOrder = Order<'awaiting_payment'>
export type PaidOrder = Order<'paid'>

export const WITH_LINES = { lines: { orderBy: { id: 'asc' } } } satisfies Prisma.OrderInclude

const FIRST_NUMBER = 1001

/** The number that people see. */
export function toOrderNumber({ id }: { id: number }): number {
  return id + FIRST_NUMBER - 1
}

export function toOrderId(number: number): number {
  return number - FIRST_NUMBER + 1
}
