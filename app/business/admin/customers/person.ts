// Which rows are a customer's. The page, the export and the erasure all ask here, so they agree.
import * as z from 'zod'
import { splitIntoBatches } from '~/business/core/collections'
import type { Context } from '~/business/core/context'
import type { Customer, Prisma, User } from '~/business/core/database'
import { NotFound } from '~/business/core/errors'
import { lookupId } from '~/business/core/fields'
import { fail } from '~/compose/with-context'

export const customerReference = z.object({ id: lookupId })

export interface Person {
  customer: Customer
  email: string
  account: User | null
}

/** Some of a person's orders: few enough for their ids to fit into one of SQLite's statements. */
export type OrderBatch = { orderIds: number[] }

const BATCH_SIZE = 500

export async function findPerson({ id }: { id: number }, { db }: Context) {
  const customer = await db.customer.findUnique({ where: { id } })
  if (!customer) return fail(new NotFound('We could not find that customer.'))
  const { email } = customer
  if (email === null)
    return fail(new NotFound('This customer was erased, or has no account and no orders any more.'))
  const person: Person = {
    customer,
    email,
    account: await db.user.findUnique({ where: { email } }),
  }
  return person
}

/** Orders, and carts: those of their account, and those that a guest gave their email for. */
export function whereTheirs({ email, account }: Person) {
  return { OR: [{ email, userId: null }, ...(account ? [{ userId: account.id }] : [])] }
}

/** Oldest first. */
export async function findOrderBatches(person: Person, { db }: Context): Promise<OrderBatch[]> {
  const orders = await db.order.findMany({ where: whereTheirs(person), select: { id: true } })
  const ids = orders.map(({ id }) => id).toSorted((a, b) => a - b)
  return splitIntoBatches(ids, BATCH_SIZE).map((orderIds) => ({ orderIds }))
}

export function whereTheirWithdrawals(person: Person): Prisma.WithdrawalWhereInput {
  return { OR: [{ email: person.email }, { order: whereTheirs(person) }] }
}

/** To them, or to anyone about their account or their withdrawals. An order's mail goes with that order. */
export async function whereTheirMail(
  person: Person,
  { db }: Context,
): Promise<Prisma.MailWhereInput> {
  const { email, account } = person
  const withdrawals = await db.withdrawal.findMany({ where: whereTheirWithdrawals(person) })
  return {
    OR: [
      { to: email, orderId: null },
      { kind: 'withdrawalReceipt', to: { in: withdrawals.map(({ email }) => email) } },
      ...(account ? [{ userId: account.id }] : []),
    ],
  }
}
