// Checkout does no counting: a trigger notes whose figures have changed, and this catches up later.
import type { Context, WriteContext } from '~/business/core/context'
import type { CustomerChange } from '~/business/core/database'
import { requireOwner } from '~/business/core/permissions'
import { assign, collect, named, pipe, tap, transaction, when } from '~/compose/with-context'
import { sumUpCustomers, type Summary } from './sum-up-customers'

/** Twice this many values still fit into one of SQLite's statements. */
const BATCH_SIZE = 400

/** Deleting the oldest makes a second instance wait for this one, so that no older count wins. */
async function takeChanges(_: unknown, { db }: WriteContext): Promise<CustomerChange[]> {
  const changes = await db.customerChange.findMany({ orderBy: { id: 'asc' }, take: BATCH_SIZE })
  const ids = changes.map(({ id }) => id)
  const { count } = await db.customerChange.deleteMany({ where: { id: { in: ids } } })
  return count > 0 ? changes : []
}

async function findEmails({ changes }: { changes: CustomerChange[] }, { db }: Context) {
  const accounts = await db.user.findMany({
    where: { id: { in: changes.flatMap(({ userId }) => userId ?? []) } },
    select: { email: true },
  })
  return [...new Set([...changes, ...accounts].flatMap(({ email }) => email || []))]
}

export async function emptyCustomers(
  { emails }: { emails: string[] },
  { db, now }: WriteContext,
): Promise<void> {
  const names = { email: null, name: '', sortName: '', searchText: '' }
  const figures = { orderCount: 0, lastOrderId: 0, lastOrderAt: null, spent: [], sortSpent: 0 }
  await db.customer.updateMany({
    where: { email: { in: emails } },
    data: { ...names, ...figures, updatedAt: now(), removedAt: now() },
  })
}

async function storeSummaries(
  { emails, summaries }: { emails: string[]; summaries: Summary[] },
  context: WriteContext,
): Promise<void> {
  const { db, now } = context
  const rows = summaries.map((summary) => ({ ...summary, updatedAt: now() }))
  const stored = await db.customer.findMany({
    where: { email: { in: emails } },
    select: { email: true },
  })
  const known = new Set(stored.map(({ email }) => email))
  await db.customer.createMany({ data: rows.filter(({ email }) => !known.has(email)) })
  for (const row of rows.filter(({ email }) => known.has(email)))
    await db.customer.updateMany({ where: { email: row.email }, data: row })

  const left = new Set(rows.map(({ email }) => email))
  await emptyCustomers({ emails: emails.filter((email) => !left.has(email)) }, context)
}

async function hasChanges(_: unknown, { db }: Context): Promise<boolean> {
  return (await db.customerChange.findFirst()) !== null
}

const recountBatch = transaction(
  pipe(
    collect({ changes: takeChanges }),
    collect({ emails: findEmails }),
    assign({ summaries: sumUpCustomers }),
    storeSummaries,
  ),
)

/** Goes before any reading of customers. `more` says that one batch was not enough. */
export const catchUp = named(
  'catchUp',
  pipe(tap(when(hasChanges, recountBatch)), collect({ more: hasChanges })),
)

/** In the background, so that little is left for a reader to do. */
export const recountCustomers = pipe(requireOwner, catchUp)
