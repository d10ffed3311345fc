import * as z from 'zod'
import type { Context } from '~/business/core/context'
import { lookupKey } from '~/business/core/fields'
import { collect, fail, pipe, withSchema } from '~/compose/with-context'
import { listDocuments } from './invoices/list-documents'
import { refuseUnknownOrder } from './lock-order'
import { WITH_LINES } from './order'
import { presentOrder } from './present-order'

/** The token cannot be guessed, so knowing it is the permission. */
export const orderLink = z.object({ token: lookupKey })

export async function findOrder({ token }: { token: string }, { db }: Context) {
  const order = await db.order.findUnique({ where: { token }, include: WITH_LINES })
  return order ?? fail(refuseUnknownOrder())
}

export const getOrder = withSchema(orderLink)(pipe(findOrder, presentOrder))

export const getOrderPage = withSchema(orderLink)(
  pipe(findOrder, collect({ order: presentOrder, documents: listDocuments })),
)
