import * as z from 'zod'
import type { Context } from '~/business/core/context'
import type { Withdrawal } from '~/business/core/database'
import { countPages, pageNumber, toSlice } from '~/business/core/paging'
import { requireStaff } from '~/business/core/permissions'
import { toOrderNumber } from '~/business/orders/order'
import { pipe, withSchema } from '~/compose/with-context'

const PAGE_SIZE = 50

const listQuery = z.object({ page: pageNumber })

export function presentWithdrawal(withdrawal: Withdrawal) {
  const { id, name, email, contract, items, orderId, receivedAt, closedAt } = withdrawal
  const number = orderId === null ? null : toOrderNumber({ id: orderId })
  return { id, name, email, contract, items, number, receivedAt, closedAt }
}

/** Open requests come first, the oldest at the top, since each has a deadline. */
async function findPage({ page }: { page: number }, { db }: Context) {
  const rows = await db.withdrawal.findMany({
    orderBy: [{ closedAt: { sort: 'desc', nulls: 'first' } }, { id: 'asc' }],
    ...toSlice(page, PAGE_SIZE),
  })
  const pageCount = countPages(await db.withdrawal.count(), PAGE_SIZE)
  return { withdrawals: rows.map(presentWithdrawal), page, pageCount }
}

export const listWithdrawals = pipe(requireStaff, withSchema(listQuery)(findPage))

export async function listOrderWithdrawals({ id }: { id: number }, { db }: Context) {
  const rows = await db.withdrawal.findMany({ where: { orderId: id }, orderBy: { id: 'asc' } })
  return rows.map(presentWithdrawal)
}

export function countOpenWithdrawals(_: unknown, { db }: Context): Promise<number> {
  return db.withdrawal.count({ where: { closedAt: null } })
}
