import * as z from 'zod'
import { listOrderWithdrawals } from '~/business/admin/withdrawals/list-withdrawals'
import { formatMoment } from '~/business/core/calendar'
import type { Context } from '~/business/core/context'
import { id } from '~/business/core/fields'
import { getCurrencyDigits } from '~/business/core/money/currency'
import { requireStaff } from '~/business/core/permissions'
import { createToken } from '~/business/core/tokens'
import { listDocuments } from '~/business/orders/invoices/list-documents'
import { isChargedBack } from '~/business/orders/is-disputed'
import { refuseUnknownOrder } from '~/business/orders/lock-order'
import { toOrderId } from '~/business/orders/order'
import { WITH_HISTORY } from '~/business/orders/order-record'
import { presentOrder } from '~/business/orders/present-order'
import { CARRIERS } from '~/business/orders/shipments/carriers'
import { countLeftToShip } from '~/business/orders/shipments/left-to-ship'
import { ENTERED } from '~/business/orders/record-event'
import { countRefundable, listAllowedChanges } from '~/business/orders/states'
import { countHeld } from '~/business/payments/refunds/refund'
import { collect, fail, pipe, withSchema, type UnpackData } from '~/compose/with-context'
import { nameMails } from './resend-mail'

export const orderChoice = z.object({ number: id().catch(0) })

export async function findOrderRecord({ number }: { number: number }, { db }: Context) {
  const order = await db.order.findUnique({
    where: { id: toOrderId(number) },
    include: WITH_HISTORY,
  })
  return order ?? fail(refuseUnknownOrder())
}

export type OrderRecord = UnpackData<typeof findOrderRecord>

function listTimeline({ createdAt, events }: OrderRecord, { shop }: Context) {
  return [
    ...(events[0]?.message === ENTERED
      ? []
      : [{ actor: 'Customer', message: 'Placed', createdAt }]),
    ...events,
  ].map((event) => ({
    actor: event.actor,
    message: event.message,
    time: formatMoment(event.createdAt, 'dateTime', shop),
  }))
}

function listNotes({ staffNotes }: OrderRecord, { shop }: Context) {
  return staffNotes.map(({ id, author, text, createdAt }) => {
    return { id, author, text, time: formatMoment(createdAt, 'dateTime', shop) }
  })
}

/** Each payment with its refunds. A stray one may be in another currency than its order. */
function listPayments({ payments, refunds }: OrderRecord, { shop }: Context) {
  return payments.map((payment) => ({
    id: payment.id,
    method: payment.method,
    status: payment.status,
    stray: payment.stray,
    dispute: payment.dispute,
    reference: payment.chargeId,
    amount: payment.amount,
    held: countHeld(payment, refunds),
    currency: payment.currency,
    currencyDigits: getCurrencyDigits(payment.currency),
    time: formatMoment(payment.createdAt, 'dateTime', shop),
    refunds: refunds
      .filter(({ paymentId }) => paymentId === payment.id)
      .map(({ id, status, amount, reason, createdAt }) => {
        return { id, status, amount, reason, time: formatMoment(createdAt, 'dateTime', shop) }
      }),
  }))
}

function describeWork(order: OrderRecord, { shop }: Context) {
  return {
    alert: order.alert,
    testMode: order.testMode,
    isVoided: order.voidedAt !== null,
    isErased: order.erasedAt !== null,
    allowed: listAllowedChanges(order),
    isDisputed: order.payments.some(isChargedBack),
    refundable: countRefundable(order),
    /** New for each showing of the page, so that one form refunds once however often it is sent. */
    refundKey: createToken(),
    lines: order.lines.map((line) => ({ ...line, leftToShip: countLeftToShip(line) })),
    carriers: CARRIERS,
    expiresAt: order.expiresAt && formatMoment(order.expiresAt, 'dateTime', shop),
    timeZone: shop.timeZone,
  }
}

export const getOrderDetails = pipe(
  requireStaff,
  withSchema(orderChoice)(
    pipe(
      findOrderRecord,
      collect({
        order: presentOrder,
        work: describeWork,
        payments: listPayments,
        timeline: listTimeline,
        withdrawals: listOrderWithdrawals,
        notes: listNotes,
        mails: nameMails,
        documents: listDocuments,
      }),
    ),
  ),
)
