import * as z from 'zod'
import { getOrderDetails } from '~/business/admin/orders/get-order-details'
import { findOrderRows } from '~/business/admin/orders/order-rows'
import type { Context } from '~/business/core/context'
import type { Withdrawal } from '~/business/core/database'
import { lookupId } from '~/business/core/fields'
import { requireStaff } from '~/business/core/permissions'
import { toSearchWords } from '~/business/core/text/words'
import { refuseMissing } from '~/business/core/versions'
import { branch, collect, fail, pipe, withSchema } from '~/compose/with-context'
import { presentWithdrawal } from './list-withdrawals'

const MAX_CANDIDATES = 10
const ANY_ID = { gte: 0, lte: 2 ** 31 - 1 }

export const withdrawalChoice = z.object({ id: lookupId })

export async function findWithdrawal({ id }: { id: number }, { db }: Context) {
  return (await db.withdrawal.findUnique({ where: { id } })) ?? fail(refuseMissing('withdrawal'))
}

/** The orders that a request without one may mean: those with its email or its name. */
async function listCandidates({ orderId, email, name }: Withdrawal, context: Context) {
  if (orderId !== null) return []
  const take = MAX_CANDIDATES
  const words = toSearchWords(name)
  const named =
    words.length > 0 ? await context.search.findOrders({ words, ids: ANY_ID, take }) : []
  return findOrderRows({ where: { OR: [{ email }, { id: { in: named } }] }, take }, context)
}

const getItsOrder = branch(presentWithdrawal, ({ number }) => (number ? 'known' : 'unknown'), {
  known: getOrderDetails,
  unknown: () => null,
})

export const getWithdrawal = pipe(
  requireStaff,
  withSchema(withdrawalChoice)(
    pipe(
      findWithdrawal,
      collect({ withdrawal: presentWithdrawal, details: getItsOrder, candidates: listCandidates }),
    ),
  ),
)
