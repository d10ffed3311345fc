// An order is saved as `awaiting_payment`. Every later status comes from the table below.
import type { WriteContext } from '~/business/core/context'
import type { Order as OrderRow, OrderStatus } from '~/business/core/database'
import { WrongState } from '~/business/core/errors'
import { guard } from '~/compose/with-context'
import { toOrderNumber, type Order, type UnpaidOrder } from './order'
import { hasLeftToShip, hasShipments } from './shipments/left-to-ship'

/** For each status, the changes that it allows, and the status that each leads to. */
const CHANGES = {
  awaiting_payment: { markPaid: 'paid', cancel: 'cancelled' },
  paid: {
    shipPart: 'paid',
    ship: 'shipped',
    cancel: 'cancelled',
    refund: 'paid',
    refundUnshipped: 'shipped',
    refundAll: 'refunded',
  },
  // A refund can fail days after it was made, and its order then returns.
  shipped: { refund: 'shipped', refundAll: 'refunded', returnToPaid: 'paid' },
  cancelled: { refund: 'cancelled', refundAll: 'cancelled' },
  refunded: { returnToPaid: 'paid', returnToShipped: 'shipped' },
} as const satisfies Record<OrderStatus, Record<string, OrderStatus>>

type Changes = typeof CHANGES
export type Change = { [S in OrderStatus]: keyof Changes[S] }[OrderStatus]
type Before<C> = { [S in OrderStatus]: C extends keyof Changes[S] ? S : never }[OrderStatus]
type After<C> = { [S in OrderStatus]: Changes[S][C & keyof Changes[S]] }[OrderStatus]

function findNextStatus({ status }: OrderRow, change: Change): OrderStatus | undefined {
  const allowed: Partial<Record<Change, OrderStatus>> = CHANGES[status]
  return allowed[change]
}

/** The only place that changes a status. `fields` are written with it. */
export async function changeStatus<C extends Change>(
  order: Order,
  change: C,
  fields: Partial<Pick<OrderRow, ChangingField>>,
  { db }: WriteContext,
): Promise<Order<After<C>>> {
  const status = findNextStatus(order, change)
  if (!status) throw new Error(`An order that is ${order.status} does not allow ${change}`)
  await db.order.updateMany({ where: { id: order.id }, data: { ...fields, status } })
  return { ...order, ...fields, status } as Order<After<C>>
}

type ChangingField = 'paidAt' | 'expiresAt' | 'shippedAt' | 'trackingNumber' | 'refunded'

export const isUnpaid = (order: OrderRow): order is UnpaidOrder =>
  order.status === 'awaiting_payment'

export const mayStillShip = (order: OrderRow): boolean => isUnpaid(order) || order.status === 'paid'

/** What the buyer paid for the order and has not been given back. */
export function countRefundable({ paidAt, total, refunded }: OrderRow): number {
  return paidAt ? total - refunded : 0
}

/** What staff can ask for, each with the end of the sentence that refuses it. */
const REQUESTS = {
  markPaid: 'it cannot be marked as paid',
  ship: 'it cannot be shipped now',
  cancel: 'it cannot be cancelled now',
  refund: 'there is nothing to refund',
} satisfies Partial<Record<Change, string>>

type Request = keyof typeof REQUESTS

const STATES: Record<OrderStatus, string> = {
  awaiting_payment: 'has not been paid',
  paid: 'has been paid',
  shipped: 'has been shipped',
  cancelled: 'has been cancelled',
  refunded: 'has been refunded',
}

/** Why a paid order refuses what its status allows. */
function findObstacle(order: Order, request: Request): string | null {
  if (order.status !== 'paid') return null
  if (request === 'ship' && !hasLeftToShip(order))
    return 'has had all its items refunded, so there is nothing to ship'
  if (request === 'cancel' && hasShipments(order))
    return 'has partly shipped, so it cannot be cancelled. Refund what has not shipped instead'
  return null
}

export function allows(order: Order, request: Request): boolean {
  if (request === 'refund' && countRefundable(order) === 0) return false
  return findNextStatus(order, request) !== undefined && !findObstacle(order, request)
}

/** The buttons on the order's page in the admin. */
export function listAllowedChanges(order: Order): (Request | 'dismissAlert')[] {
  const allowed = (Object.keys(REQUESTS) as Request[]).filter((request) => allows(order, request))
  return order.alert === null ? allowed : [...allowed, 'dismissAlert']
}

export function refuseChange(order: Order, request: Request): WrongState {
  const reason = findObstacle(order, request) ?? `${STATES[order.status]}, so ${REQUESTS[request]}`
  return new WrongState(`Order ${toOrderNumber(order)} ${reason}.`)
}

/** A guard that also narrows the order's type to the statuses that allow the change. */
export function requireAllowed<R extends Request>(request: R) {
  const isAllowed = (order: Order): order is Order<Before<R>> => allows(order, request)
  return guard(isAllowed, (order) => refuseChange(order, request))
}
