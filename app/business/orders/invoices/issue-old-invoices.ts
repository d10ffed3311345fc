// Stores the invoices of orders that an earlier release took, a batch at a time, while the shop serves.
import type { Context, WriteContext } from '~/business/core/context'
import { WrongState } from '~/business/core/errors'
import { requireOwner } from '~/business/core/permissions'
import { clearShopAlert, showShopAlert } from '~/business/mail/shop-alerts'
import { assign, branch, guard, pipe, tap, transaction } from '~/compose/with-context'
import { WITH_LINES } from '../order'
import { finishOldDocuments, type OldOrder } from './finish-old-documents'
import { saveDocuments } from './save-documents'

/** Small, since shoppers wait while one is written. */
const BATCH_SIZE = 50

const PAID = { paidAt: { not: null } }

export const WITHOUT_INVOICE = { ...PAID, invoices: { none: {} } }

const ALERT = {
  topic: 'old-invoices',
  title: 'The shop is storing the invoices of your earlier orders',
  path: '/admin/invoices',
}

/** How many orders are left, and the id below which they lie. */
type Backlog = { left: number; before?: number }
type Batch = Backlog & { orderIds: number[] }

/** Two counts that an index answers. In this order, a payment between them cannot hide an old order. */
async function countBacklog({ left, before }: Partial<Backlog>, { db }: Context): Promise<Backlog> {
  if (left !== undefined) return { left, before }
  const invoiced = await db.invoice.count({ where: { kind: 'invoice' } })
  return { left: (await db.order.count({ where: PAID })) - invoiced }
}

/** Newest first: those are the orders that are looked at and refunded meanwhile. */
async function findNextOrders({ before }: Backlog, { db }: Context): Promise<number[]> {
  const orders = await db.order.findMany({
    where: { id: { lt: before }, ...WITHOUT_INVOICE },
    select: { id: true },
    orderBy: { id: 'desc' },
    take: BATCH_SIZE,
  })
  return orders.map(({ id }) => id)
}

/** Read again under their locks, since another instance may be at work too. */
async function lockOrders({ orderIds }: Batch, { db }: WriteContext): Promise<OldOrder[]> {
  const id = { in: orderIds }
  await db.order.updateMany({ where: { id }, data: { taxRate: { increment: 0 } } })
  return db.order.findMany({
    where: { id, ...WITHOUT_INVOICE },
    include: { ...WITH_LINES, payments: true, refunds: { orderBy: { id: 'asc' } } },
    orderBy: { id: 'asc' },
  })
}

async function saveOldDocuments(orders: OldOrder[], context: WriteContext): Promise<void> {
  const documents = orders.flatMap((order) => finishOldDocuments(order, context))
  if (documents.length > 0) await saveDocuments(documents, context)
}

function findRest({ left, orderIds }: Batch): { rest?: Backlog } {
  const isLast = orderIds.length < BATCH_SIZE || left <= BATCH_SIZE
  return isLast ? {} : { rest: { left: left - BATCH_SIZE, before: orderIds.at(-1) } }
}

async function tellMerchant({ rest }: { rest?: Backlog }, context: WriteContext): Promise<void> {
  if (!rest) return clearShopAlert(ALERT, context)
  const message = `Orders left: ${rest.left.toLocaleString('en')}. Reports wait for them, and the figures below lack them. If the number does not fall, the shop’s log says why.`
  await showShopAlert({ ...ALERT, message }, context)
}

const issueBatch = pipe(
  assign({ orderIds: findNextOrders }),
  transaction(pipe(tap(pipe(lockOrders, saveOldDocuments)), findRest, tap(tellMerchant))),
)

/** Call it again with the `rest` that it gives, until there is none. */
export const issueOldInvoices = pipe(
  requireOwner,
  branch(countBacklog, ({ left }) => (left > 0 ? 'some' : 'none'), {
    some: issueBatch,
    none: (): { rest?: Backlog } => ({}),
  }),
)

async function isBacklogDone(_: unknown, { db }: Context): Promise<boolean> {
  return (await db.shopAlert.count({ where: { topic: ALERT.topic } })) === 0
}

/** For sums of invoices, which would look whole and be too low. */
export const requireAllInvoices = guard(
  isBacklogDone,
  () =>
    new WrongState(`${ALERT.title}. The dashboard says how many are left. Try again after that.`),
)
