import { assign, match, pipe, tap, transaction, when, withSchema } from '~/compose/with-context'
import { requireStaff } from '../accounts/permissions'
import { optionalText } from '../fields'
import { closeUnusedPage } from '../payments/check-payment'
import { refundOrder, refundTheRest } from '../refunds/refund-order'
import { sendOrderRefunds } from '../refunds/send-refund'
import { clearAlert } from './alerts'
import { announceOrder } from './announce-order'
import { cancelOrder } from './cancel-order'
import { lockNumberedOrder, orderReference } from './lock-order'
import { payInFull } from './mark-paid'
import { toOrderNumber, type CancelledOrder, type Order } from './order'
import { shipOrder } from './ship-order'
import { isRefundable, requirePaid, requireUnpaid, requireUnshipped } from './states'

const shipmentForm = orderReference.extend({ trackingNumber: optionalText(100) })

const hasBeenPaidFor = (order: CancelledOrder): boolean => isRefundable(order)
const isCardOrder = (order: Order): boolean => order.paymentMethod === 'stripe'
const nameOrder = (order: Order): { number: number } => ({ number: toOrderNumber(order) })

const markPaid = withSchema(orderReference)(
  pipe(
    transaction(
      pipe(lockNumberedOrder, requireUnpaid, payInFull, when(isCardOrder, tap(announceOrder))),
    ),
    tap(closeUnusedPage),
    nameOrder,
  ),
)

const ship = withSchema(shipmentForm)(
  transaction(pipe(assign({ order: pipe(lockNumberedOrder, requirePaid) }), shipOrder, nameOrder)),
)

const cancel = withSchema(orderReference)(
  pipe(
    transaction(
      pipe(
        lockNumberedOrder,
        requireUnshipped,
        cancelOrder,
        when(hasBeenPaidFor, tap(refundTheRest)),
      ),
    ),
    tap(closeUnusedPage),
    tap(sendOrderRefunds),
    nameOrder,
  ),
)

const dismissAlert = withSchema(orderReference)(
  transaction(pipe(lockNumberedOrder, clearAlert, nameOrder)),
)

export const changeOrder = pipe(
  requireStaff,
  match('intent', { markPaid, ship, cancel, refund: refundOrder, dismissAlert }),
)
