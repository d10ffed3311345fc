import type { Context } from '~/business/core/context'
import type { Prisma } from '~/business/core/database'
import { WITHOUT_INVOICE } from '~/business/orders/invoices/issue-old-invoices'
import { toOrderNumber } from '~/business/orders/order'
import { findOrderBatches, whereTheirs, whereTheirWithdrawals, type Person } from './person'

/** While one of these holds for an order, the shop still needs its buyer's details. */
const UNFINISHED: [string, Prisma.OrderWhereInput][] = [
  ['is waiting for payment', { status: 'awaiting_payment' }],
  ['is paid and still to be shipped', { status: 'paid' }],
  ['has a payment under way', { payments: { some: { status: { in: ['open', 'processing'] } } } }],
  ['has a refund under way', { refunds: { some: { status: 'pending' } } }],
  ['has an open chargeback', { payments: { some: { dispute: 'open' } } }],
  ['has an alert that no one has dismissed', { alert: { not: null } }],
  ['is still waiting for its invoice to be stored after an upgrade', WITHOUT_INVOICE],
]

const MAX_NAMED = 10

/** Why they cannot be erased yet, as sentences. Each order is named once. */
export async function listObstacles(person: Person, context: Context): Promise<string[]> {
  const { db } = context
  const reasons = new Map<number, string>()
  for (const { orderIds } of await findOrderBatches(person, context)) {
    for (const [reason, unfinished] of UNFINISHED) {
      const where = { id: { in: orderIds }, ...unfinished }
      for (const { id } of await db.order.findMany({ where, select: { id: true } }))
        if (!reasons.has(id)) reasons.set(id, `Order ${toOrderNumber({ id })} ${reason}.`)
    }
  }
  const withdrawals = await db.withdrawal.count({
    where: { ...whereTheirWithdrawals(person), closedAt: null },
  })
  const isOnStaff = person.account !== null && person.account.role !== 'customer'
  return [
    isOnStaff && 'They are on the staff.',
    ...[...reasons.values()].slice(0, MAX_NAMED),
    reasons.size > MAX_NAMED && `Unfinished orders besides these: ${reasons.size - MAX_NAMED}.`,
    withdrawals > 0 && 'They have asked to withdraw from an order, and the request is still open.',
  ].filter((obstacle) => obstacle !== false)
}

/** What the merchant is told before erasing someone. */
export async function planErasure({ person }: { person: Person }, context: Context) {
  const { db } = context
  const theirs = whereTheirs(person)
  const withTheirEmail = await db.order.findMany({
    where: { email: person.email },
    select: { id: true, userId: true },
  })
  return {
    obstacles: await listObstacles(person, context),
    hasAccount: person.account !== null,
    orders: await db.order.count({ where: theirs }),
    invoices: await db.invoice.count({ where: { order: theirs } }),
    /** Another account gave their email for these, which are erased with that account. */
    othersOrders: withTheirEmail
      .filter(({ userId }) => userId !== null && userId !== person.account?.id)
      .map(toOrderNumber),
  }
}
