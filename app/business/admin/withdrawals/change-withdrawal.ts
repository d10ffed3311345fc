import type { Context, WriteContext } from '~/business/core/context'
import type { Withdrawal } from '~/business/core/database'
import { WrongState } from '~/business/core/errors'
import { requireStaff } from '~/business/core/permissions'
import { orderReference } from '~/business/orders/lock-order'
import { toOrderId, toOrderNumber } from '~/business/orders/order'
import { attachToOrder, releaseOrder } from '~/business/orders/withdrawals/attach-to-order'
import { refundOrder } from '~/business/payments/refunds/refund-order'
import {
  assign,
  fail,
  guard,
  InputError,
  map,
  match,
  pipe,
  tap,
  transaction,
  when,
  withSchema,
} from '~/compose/with-context'
import { findWithdrawal, withdrawalChoice } from './get-withdrawal'

type Choice = { id: number }

async function lockWithdrawal({ id }: Choice, context: WriteContext) {
  await context.db.withdrawal.updateMany({ where: { id }, data: { timesSent: { increment: 0 } } })
  return findWithdrawal({ id }, context)
}

const isOpen = ({ closedAt }: Withdrawal): boolean => closedAt === null
const isClosed = ({ closedAt }: Withdrawal): boolean => closedAt !== null

/** Without its key, the same words sent later are a new request. */
function markClosed({ id }: Choice, { db, now }: WriteContext): Promise<Withdrawal> {
  return db.withdrawal.update({ where: { id }, data: { closedAt: now(), key: null } })
}

function markOpen({ id }: Choice, { db }: WriteContext): Promise<Withdrawal> {
  return db.withdrawal.update({ where: { id }, data: { closedAt: null } })
}

const closeRequest = transaction(
  pipe(lockWithdrawal, when(isOpen, pipe(markClosed, tap(releaseOrder)))),
)

const close = withSchema(withdrawalChoice)(
  map(closeRequest, ({ id }) => ({ id, message: `Withdrawal ${id} is done.` })),
)

const reopen = withSchema(withdrawalChoice)(
  map(
    transaction(pipe(lockWithdrawal, when(isClosed, pipe(markOpen, tap(attachToOrder))))),
    ({ id }) => ({ id, message: `Withdrawal ${id} is open again.` }),
  ),
)

type Move = { number: number; withdrawal: Withdrawal }

async function isAnOrder({ number }: { number: number }, { db }: Context): Promise<boolean> {
  return (await db.order.count({ where: { id: toOrderId(number) } })) > 0
}

const asItWas = ({ withdrawal }: Move): Withdrawal => withdrawal
const asItWillBe = ({ withdrawal, number }: Move): Withdrawal => ({
  ...withdrawal,
  orderId: toOrderId(number),
})

const reportMove = ({ withdrawal: { id }, number }: Move) => ({
  id,
  message: `Attached withdrawal ${id} to order ${number}.`,
})

const attach = withSchema(withdrawalChoice.extend(orderReference.shape))(
  transaction(
    pipe(
      assign({ withdrawal: lockWithdrawal }),
      guard(isAnOrder, () => new InputError('There is no order with that number.', ['number'])),
      tap(pipe(asItWas, releaseOrder)),
      tap(pipe(asItWillBe, attachToOrder)),
      reportMove,
    ),
  ),
)

function findOrderNumber({ orderId }: Withdrawal) {
  return orderId === null
    ? fail(new WrongState('Attach this request to an order first.'))
    : toOrderNumber({ id: orderId })
}

const reportRefund = ({ id, refunded }: Choice & { refunded: { message: string } }) => ({
  id,
  message: `${refunded.message} Withdrawal ${id} is done.`,
})

/** The order's own refund rule reads the rest of the form. */
const refund = withSchema(withdrawalChoice.loose())(
  pipe(
    assign({ number: pipe(findWithdrawal, findOrderNumber) }),
    assign({ refunded: refundOrder }),
    tap(closeRequest),
    reportRefund,
  ),
)

const isSpent = (request: Withdrawal): boolean => isClosed(request) && request.orderId === null

async function deleteRequest({ id }: Choice, { db }: WriteContext) {
  await db.withdrawal.delete({ where: { id } })
  return { id: null, message: `Deleted withdrawal ${id}.` }
}

/** Its sender may be no customer, and then no erasure would ever reach their name and email. */
const discard = withSchema(withdrawalChoice)(
  transaction(
    pipe(
      lockWithdrawal,
      guard(
        isSpent,
        () => new WrongState('Only a request that is done and has no order can be deleted.'),
      ),
      deleteRequest,
    ),
  ),
)

export const changeWithdrawal = pipe(
  requireStaff,
  match('intent', { attach, refund, close, reopen, delete: discard }),
)
