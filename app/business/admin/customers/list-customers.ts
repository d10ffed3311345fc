import * as z from 'zod'
import type { Context } from '~/business/core/context'
import type { Customer, Prisma } from '~/business/core/database'
import { email, searchQuery } from '~/business/core/fields'
import { pageNumber, toSlice } from '~/business/core/paging'
import { requireReader } from '~/business/core/permissions'
import { toSearchWords } from '~/business/core/text/words'
import { assign, map, pipe, withSchema } from '~/compose/with-context'
import { presentCustomers } from './present-customers'
import { catchUp } from './recount-customers'

const PAGE_SIZE = 50
const FEW_MATCHES = 900
const SAMPLE_SIZE = 100

const listQuery = z.object({
  q: searchQuery,
  sort: z.enum(['newest', 'lastOrder', 'spent', 'orders', 'name']).catch('newest'),
  page: pageNumber,
})

export type CustomerQuery = z.output<typeof listQuery>

/** Each is the order of an index. */
const SORTS: Record<CustomerQuery['sort'], Prisma.CustomerOrderByWithRelationInput[]> = {
  newest: [{ id: 'desc' }],
  lastOrder: [{ lastOrderId: 'desc' }, { id: 'desc' }],
  spent: [{ sortSpent: 'desc' }, { id: 'desc' }],
  orders: [{ orderCount: 'desc' }, { id: 'desc' }],
  name: [{ sortName: 'asc' }, { id: 'asc' }],
}

const whereWordStarts = (word: string): Prisma.CustomerWhereInput => ({
  OR: [{ searchText: { startsWith: word } }, { searchText: { contains: ` ${word}` } }],
})

/** Whoever has the email, and any account that has ordered with it. */
async function findByEmail(email: string, { db }: Context): Promise<number[]> {
  const buyers = await db.order.groupBy({ by: 'userId', where: { email } })
  const accounts = await db.user.findMany({
    where: { id: { in: buyers.flatMap(({ userId }) => userId ?? []) } },
    select: { email: true },
  })
  const customers = await db.customer.findMany({
    where: { email: { in: [email, ...accounts.map((account) => account.email)] } },
    select: { id: true },
  })
  return customers.map(({ id }) => id)
}

/** Such as `gmail`, for which the word index would gather nearly everyone. */
async function areCommon(words: string[], { db }: Context): Promise<boolean> {
  const newest = await db.customer.findMany({
    orderBy: { id: 'desc' },
    select: { searchText: true },
    take: SAMPLE_SIZE,
  })
  const found = newest.filter(({ searchText }) =>
    words.every((word) => ` ${searchText}`.includes(` ${word}`)),
  )
  return words.length > 0 && found.length >= SAMPLE_SIZE / 10
}

/**
 * A whole email address finds only its own. Rare words are looked up in the word index;
 * common ones soon fill a page from a walk down the sorted list.
 */
async function selectCustomers(
  { q }: Pick<CustomerQuery, 'q'>,
  context: Context,
): Promise<Prisma.CustomerWhereInput> {
  if (!q) return { removedAt: null }
  const { data: whole } = email.safeParse(q)
  const owners = whole ? await findByEmail(whole, context) : []
  if (owners.length > 0) return { id: { in: owners } }
  const words = toSearchWords(q)
  const walk = { AND: words.map(whereWordStarts) }
  if (await areCommon(words, context)) return walk
  const ids = await context.search.findCustomers({ words, take: FEW_MATCHES })
  return ids.length < FEW_MATCHES ? { id: { in: ids } } : walk
}

/** One more than a page tells whether there is a next one, without counting them all. */
function findRows(
  { where, sort, page }: CustomerQuery & { where: Prisma.CustomerWhereInput },
  { db }: Context,
): Promise<Customer[]> {
  const { skip } = toSlice(page, PAGE_SIZE)
  return db.customer.findMany({ where, orderBy: SORTS[sort], skip, take: PAGE_SIZE + 1 })
}

export const listCustomers = pipe(
  requireReader,
  withSchema(listQuery)(
    map(
      pipe(
        assign({ backlog: catchUp }),
        assign({ where: selectCustomers }),
        assign({ rows: findRows }),
        assign({ customers: presentCustomers }),
      ),
      ({ q, sort, page, customers, backlog }) => ({
        q,
        sort,
        page,
        pageCount: customers.length > PAGE_SIZE ? page + 1 : page,
        customers: customers.slice(0, PAGE_SIZE),
        isCounting: backlog.more,
      }),
    ),
  ),
)
