// An order is its account's, whatever email it names. A guest's order is its email's.
import { groupBy } from '~/business/core/collections'
import type { Context } from '~/business/core/context'
import type { Customer, Prisma, User } from '~/business/core/database'
import { sum } from '~/business/core/money/arithmetic'
import { foldText, toSearchText } from '~/business/core/text/words'

export type Summary = Omit<Customer, 'id' | 'updatedAt' | 'removedAt'> & { email: string }

type Buyer = { email: string; userId: number | null }

function countOrders(where: Prisma.OrderWhereInput, { db }: Context) {
  return db.order.groupBy({
    by: ['email', 'userId'],
    where,
    _count: { _all: true, voidedAt: true },
    _min: { createdAt: true },
    _max: { id: true },
  })
}

/** A test payment moved no money. In the demo, where every payment is one, it counts. */
function addUpPayments(where: Prisma.OrderWhereInput, { db, payments }: Context) {
  return db.order.groupBy({
    by: ['email', 'userId', 'currency'],
    where: { ...where, paidAt: { not: null }, ...(!payments.test && { testMode: false }) },
    _sum: { total: true, refunded: true },
  })
}

function toSpent(paid: Awaited<ReturnType<typeof addUpPayments>>): Customer['spent'] {
  return [...groupBy(paid, ({ currency }) => currency)]
    .map(([currency, groups]) => ({
      currency,
      amount: sum(groups.map(({ _sum }) => (_sum.total ?? 0) - (_sum.refunded ?? 0))),
    }))
    .toSorted((a, b) => a.currency.localeCompare(b.currency))
}

async function readOrders(emails: string[], accounts: User[], context: Context) {
  const accountEmails = new Map(accounts.map(({ id, email }) => [id, email]))
  const findEmail = ({ email, userId }: Buyer): string | undefined =>
    userId === null ? email : accountEmails.get(userId)
  const where = {
    OR: [{ email: { in: emails }, userId: null }, { userId: { in: [...accountEmails.keys()] } }],
  }
  const counts = await countOrders(where, context)
  const latest = await context.db.order.findMany({
    where: { id: { in: counts.flatMap(({ _max }) => _max.id ?? []) } },
    select: {
      id: true,
      email: true,
      userId: true,
      address: true,
      billingAddress: true,
      createdAt: true,
    },
  })
  const newestFirst = latest.toSorted((a, b) => b.id - a.id)
  return {
    counts: groupBy(counts, findEmail),
    latest: groupBy(newestFirst, findEmail),
    paid: groupBy(await addUpPayments(where, context), findEmail),
  }
}

/** An email that has neither an order nor a customer's account gets no summary. */
export async function sumUpCustomers(
  { emails }: { emails: string[] },
  context: Context,
): Promise<Summary[]> {
  const users = await context.db.user.findMany({ where: { email: { in: emails } } })
  const accounts = new Map(users.map((user) => [user.email, user]))
  const orders = await readOrders(emails, users, context)

  return emails.flatMap((email) => {
    const account = accounts.get(email)
    const [last] = orders.latest.get(email) ?? []
    if (!last && account?.role !== 'customer') return []
    const counts = orders.counts.get(email) ?? []
    const payer = last?.billingAddress ?? last?.address
    const name = account?.name || payer?.name || ''
    const spent = toSpent(orders.paid.get(email) ?? [])
    const firstSeen = [account, ...counts.map(({ _min }) => _min)].map(
      (each) => each?.createdAt?.getTime() ?? Infinity,
    )
    return {
      email,
      name,
      sortName: foldText(name || email),
      searchText: toSearchText(email, name, payer?.name ?? '', payer?.company ?? ''),
      orderCount: sum(counts.map(({ _count }) => _count._all - _count.voidedAt)),
      lastOrderId: last?.id ?? 0,
      lastOrderAt: last?.createdAt ?? null,
      spent,
      sortSpent: spent.find(({ currency }) => currency === context.shop.currency)?.amount ?? 0,
      createdAt: new Date(Math.min(...firstSeen)),
    }
  })
}
