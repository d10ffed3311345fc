import { z } from 'zod'
import { fail, pipe, withSchema } from '~/compose/with-context'
import type { Context } from '../context'
import { NotFound } from '../errors'
import { lookupKey } from '../fields'
import { WITH_LINES } from './order'
import { presentOrder } from './present-order'

async function findOrder({ token }: { token: string }, { db }: Context) {
  const order = await db.order.findUnique({ where: { token }, include: WITH_LINES })
  return order ?? fail(new NotFound('We could not find that order.'))
}

/** The token cannot be guessed, so knowing it is the permission. */
export const getOrder = withSchema(z.object({ token: lookupKey }))(pipe(findOrder, presentOrder))
