import { z } from 'zod'
import { fail, pipe, withSchema } from '~/compose/with-context'
import type { Context } from '../context'
import { lookupKey } from '../fields'
import { refuseUnknownOrder } from './lock-order'
import { WITH_LINES } from './order'
import { presentOrder } from './present-order'

async function findOrder({ token }: { token: string }, { db }: Context) {
  const order = await db.order.findUnique({ where: { token }, include: WITH_LINES })
  return order ?? fail(refuseUnknownOrder())
}

/** The token cannot be guessed, so knowing it is the permission. */
export const getOrder = withSchema(z.object({ token: lookupKey }))(pipe(findOrder, presentOrder))
