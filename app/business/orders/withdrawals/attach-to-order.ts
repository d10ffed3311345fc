// While a request is open, its order has an alert, so that no one ships it unawares.
import type { WriteContext } from '~/business/core/context'
import type { Withdrawal } from '~/business/core/database'
import { assign, named, pipe, tap, when } from '~/compose/with-context'
import { addAlert, removeAlert } from '../alerts'
import { lockOrder } from '../lock-order'
import type { Order } from '../order'

type Request = Pick<Withdrawal, 'id' | 'orderId' | 'closedAt'>
type WithOrder = Request & { order: Order }

const writeAlert = ({ id }: Request): string =>
  `The buyer has withdrawn from the contract (withdrawal ${id}).`

const hasOrder = ({ orderId }: Request): boolean => orderId !== null

const lockItsOrder = ({ orderId }: Request, context: WriteContext) =>
  lockOrder({ orderId: orderId ?? 0 }, context)

async function linkOrder(request: WithOrder, context: WriteContext): Promise<void> {
  const { id, orderId, order, closedAt } = request
  await context.db.withdrawal.updateMany({ where: { id }, data: { orderId } })
  if (!closedAt) await addAlert(order, writeAlert(request), context)
}

const dropAlert = (request: WithOrder, context: WriteContext): Promise<void> =>
  removeAlert(request.order, writeAlert(request), context)

export const attachToOrder = named(
  'attachToOrder',
  when(hasOrder, pipe(assign({ order: lockItsOrder }), tap(linkOrder))),
)

export const releaseOrder = named(
  'releaseOrder',
  when(hasOrder, pipe(assign({ order: lockItsOrder }), tap(dropAlert))),
)
