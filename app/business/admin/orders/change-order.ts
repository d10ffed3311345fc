import { requireStaff } from '~/business/core/permissions'
import { clearAlert } from '~/business/orders/alerts'
import { announcePayment } from '~/business/orders/announce-payment'
import { cancelOrder } from '~/business/orders/cancel-order'
import { creditChargeback } from '~/business/orders/invoices/issue-corrections'
import { lockNumberedOrder, lockUnerasedOrder, orderReference } from '~/business/orders/lock-order'
import { payInFull } from '~/business/orders/mark-paid'
import { shipOrder } from '~/business/orders/ship-order'
import { correctTracking } from '~/business/orders/shipments/correct-tracking'
import { shipmentForm, trackingForm } from '~/business/orders/shipments/shipment-forms'
import { requireAllowed } from '~/business/orders/states'
import { closeUnusedPage } from '~/business/payments/check-payment'
import { refundOrder } from '~/business/payments/refunds/refund-order'
import { refundTheRest } from '~/business/payments/refunds/refund-the-rest'
import { sendOrderRefunds } from '~/business/payments/refunds/send-refund'
import { checkForDispute } from '~/business/payments/settle-dispute'
import { assign, match, pipe, tap, transaction, withSchema } from '~/compose/with-context'
import { addressCorrection, changeAddress } from './correct-address'
import { changeEmail, emailCorrection } from './correct-email'
import {
  reportCancellation,
  reportDismissal,
  reportPayment,
  reportShipment,
  reportTracking,
} from './report-change'
import { mailAgain, mailChoice } from './resend-mail'
import { leaveNote, noteChoice, noteForm, removeNote } from './staff-notes'

const acceptManualPayment = withSchema(orderReference)(
  pipe(
    transaction(
      pipe(lockNumberedOrder, requireAllowed('markPaid'), payInFull, tap(announcePayment)),
    ),
    tap(closeUnusedPage),
    reportPayment,
  ),
)

const ship = withSchema(shipmentForm)(
  transaction(
    pipe(
      assign({ order: pipe(lockNumberedOrder, requireAllowed('ship')) }),
      shipOrder,
      reportShipment,
    ),
  ),
)

const cancel = withSchema(orderReference)(
  pipe(
    tap(checkForDispute),
    transaction(
      pipe(
        lockNumberedOrder,
        requireAllowed('cancel'),
        cancelOrder,
        tap(refundTheRest),
        tap(creditChargeback),
      ),
    ),
    tap(closeUnusedPage),
    tap(sendOrderRefunds),
    reportCancellation,
  ),
)

const dismissAlert = withSchema(orderReference)(
  transaction(pipe(lockNumberedOrder, clearAlert, reportDismissal)),
)

const withOrder = assign({ order: lockUnerasedOrder })

const correctShipment = withSchema(trackingForm)(
  transaction(pipe(withOrder, correctTracking, reportTracking)),
)
const correctAddress = withSchema(addressCorrection)(transaction(pipe(withOrder, changeAddress)))
const correctEmail = withSchema(emailCorrection)(transaction(pipe(withOrder, changeEmail)))
const addNote = withSchema(noteForm)(transaction(pipe(withOrder, leaveNote)))
const deleteNote = withSchema(noteChoice)(transaction(pipe(withOrder, removeNote)))
const resendMail = withSchema(mailChoice)(transaction(pipe(withOrder, mailAgain)))

export const changeOrder = pipe(
  requireStaff,
  match('intent', {
    markPaid: acceptManualPayment,
    ship,
    cancel,
    refund: refundOrder,
    dismissAlert,
    correctShipment,
    correctAddress,
    correctEmail,
    addNote,
    deleteNote,
    resendMail,
  }),
)
