import { forgetReplies } from '~/business/accounts/keys/do-once'
import type { WriteContext } from '~/business/core/context'
import { WrongState } from '~/business/core/errors'
import { requireStaff } from '~/business/core/permissions'
import { assign, fail, match, pipe, tap, transaction, withSchema } from '~/compose/with-context'
import { eraseOrders } from './erase-orders'
import {
  customerReference,
  findPerson,
  whereTheirMail,
  whereTheirs,
  whereTheirWithdrawals,
  type Person,
} from './person'
import { listObstacles } from './plan-erasure'
import { catchUp, emptyCustomers } from './recount-customers'

/** First, so that a cart which is just becoming an order is waited for, and no other can. */
async function deleteCarts(person: Person, { db }: WriteContext): Promise<void> {
  await db.cart.deleteMany({ where: whereTheirs(person) })
}

/** Gives their number. */
async function lockOrders(person: Person, { db, now }: WriteContext): Promise<number> {
  const data = { updatedAt: now() }
  return (await db.order.updateMany({ where: whereTheirs(person), data })).count
}

async function confirmFinished(person: Person, context: WriteContext) {
  const obstacles = await listObstacles(person, context)
  if (obstacles.length > 0)
    return fail(new WrongState(`Nothing was erased. ${obstacles.join(' ')}`))
}

async function deleteMessages(person: Person, context: WriteContext): Promise<void> {
  const { db } = context
  await db.mail.deleteMany({ where: await whereTheirMail(person, context) })
  await db.withdrawal.deleteMany({ where: whereTheirWithdrawals(person) })
  await db.link.deleteMany({ where: { email: person.email } })
}

/** A report shows only a file's first rows, so a list that is still stored goes unread. */
async function deleteImportedLists({ email }: Person, { db }: WriteContext): Promise<void> {
  const jobs = await db.importJob.findMany({
    select: { id: true, outcome: true, _count: { select: { parts: true } } },
  })
  const ids = jobs
    .filter(({ outcome }) => outcome.customers)
    .filter(
      ({ outcome, _count }) =>
        _count.parts > 0 || JSON.stringify(outcome).toLowerCase().includes(email),
    )
    .map(({ id }) => id)
  await db.importJob.deleteMany({ where: { id: { in: ids } } })
}

/** Logins, links and saved addresses go with the account. The triggers' notes of all this go last. */
async function deletePerson({ email, account }: Person, context: WriteContext): Promise<void> {
  if (account) await context.db.user.deleteMany({ where: { id: account.id } })
  await context.db.customerChange.deleteMany({ where: { email } })
  await emptyCustomers({ emails: [email] }, context)
}

function reportErasure({ customer, account, orders }: Person & { orders: number }) {
  return { id: customer.id, hadAccount: account !== null, orders }
}

/** Invoices are not touched: the law has the merchant keep them as they were issued. */
const erase = withSchema(customerReference)(
  pipe(
    tap(catchUp),
    transaction(
      pipe(
        findPerson,
        tap(deleteCarts),
        assign({ orders: lockOrders }),
        tap(confirmFinished),
        tap(deleteMessages),
        tap(eraseOrders),
        tap(deleteImportedLists),
        tap(forgetReplies),
        tap(deletePerson),
        reportErasure,
      ),
    ),
  ),
)

export const changeCustomer = pipe(requireStaff, match('intent', { erase }))
