import * as z from 'zod'
import type { WriteContext } from '~/business/core/context'
import { NotFound, WrongState } from '~/business/core/errors'
import { id } from '~/business/core/fields'
import { say } from '~/business/core/language/phrase'
import { fail } from '~/compose/with-context'
import { toOrderId, WITH_LINES, type Order } from './order'

export const orderReference = z.object({ number: id(say('That is not an order number.')) })

export const refuseUnknownOrder = (): NotFound => new NotFound(say('We could not find that order.'))

/**
 * Writing to the row holds it until the transaction ends, so changes to one order take turns.
 * Its lines, payments and refunds change only under this lock.
 */
export async function lockOrder({ orderId: id }: { orderId: number }, { db, now }: WriteContext) {
  await db.order.updateMany({ where: { id }, data: { updatedAt: now() } })
  const order: Order | null = await db.order.findUnique({ where: { id }, include: WITH_LINES })
  return order ?? fail(refuseUnknownOrder())
}

export function lockNumberedOrder({ number }: { number: number }, context: WriteContext) {
  return lockOrder({ orderId: toOrderId(number) }, context)
}

/** For a change that would give an order personal data, or send mail. */
export async function lockUnerasedOrder(reference: { number: number }, context: WriteContext) {
  const order = await lockNumberedOrder(reference, context)
  if (!('erasedAt' in order) || !order.erasedAt) return order
  return fail(new WrongState(`The customer of order ${reference.number} has been erased.`))
}
