import type { Context } from '~/business/core/context'
import type { Customer, User } from '~/business/core/database'
import { getCurrencyDigits } from '~/business/core/money/currency'

type Account = Pick<User, 'role' | 'verifiedAt'>

function findKind(account: Account | null | undefined) {
  if (!account) return 'guest'
  if (account.role !== 'customer') return 'staff'
  return account.verifiedAt ? 'account' : 'unconfirmed'
}

export function presentCustomer(customer: Customer, account: Account | null | undefined) {
  const { id, email, name, orderCount, lastOrderAt, createdAt, updatedAt, removedAt } = customer
  const spent = customer.spent.map(({ amount, currency }) => ({
    amount,
    currency,
    currencyDigits: getCurrencyDigits(currency),
  }))
  const kind = findKind(account)
  return {
    id,
    email,
    name,
    kind,
    orderCount,
    spent,
    lastOrderAt,
    createdAt,
    updatedAt,
    removedAt,
  } as const
}

export async function presentCustomers({ rows }: { rows: Customer[] }, { db }: Context) {
  const users = await db.user.findMany({
    where: { email: { in: rows.flatMap(({ email }) => email ?? []) } },
    select: { email: true, role: true, verifiedAt: true },
  })
  const accounts = new Map(users.map((user) => [user.email, user]))
  return rows.map((row) => presentCustomer(row, accounts.get(row.email ?? '')))
}
