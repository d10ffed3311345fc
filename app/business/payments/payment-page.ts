// A card order has one payment page. Its terms are stored with the order, before the provider is
// asked, so that any instance can ask again and be given the same page.
import type { Context, WriteContext } from '~/business/core/context'
import { findTranslator } from '~/business/core/language/languages'
import { CARD, type PageRequest, type PaymentPage } from '~/business/core/ports/card-provider'
import { addTime, HOUR } from '~/business/core/time'
import { createToken } from '~/business/core/tokens'
import { lockOrder } from '~/business/orders/lock-order'
import { toOrderNumber, WITH_LINES, type Order } from '~/business/orders/order'
import {
  assign,
  fail,
  mapErrors,
  named,
  pipe,
  tapErrors,
  transaction,
  when,
} from '~/compose/with-context'
import { askToOpenPage } from './ask-provider'
import { alertToLostSale, clearCardAlerts } from './card-alerts'
import { explainToShopper, refuseUnreachable } from './explain-to-shopper'

/** Long enough to find a card, and short enough not to hold stock from others. */
const OPEN_FOR = HOUR

export async function planCardPayment(
  order: Order,
  { db, now, publicUrl, shop }: WriteContext,
): Promise<Order> {
  const { id: orderId, total: amount, currency } = order
  const expiresAt = addTime(now(), OPEN_FOR)
  const returnUrl = `${publicUrl}/orders/${order.token}/return`
  const { language } = findTranslator(shop.locale)
  await db.payment.create({
    data: {
      orderId,
      method: CARD,
      status: 'open',
      amount,
      currency,
      key: createToken(),
      returnUrl,
      language: language === 'en' ? null : language,
      expiresAt,
      createdAt: now(),
    },
  })
  await db.order.updateMany({ where: { id: orderId }, data: { expiresAt } })
  return { ...order, expiresAt }
}

/** Matches a payment that no one can make yet, because its page is not known. */
export const UNOPENED = { status: 'open', sessionId: null } as const

type Planned = { orderId: number; request: PageRequest }

/** There is no request once the page has been opened, or given up. */
async function readPlan(order: Order, { db }: Context): Promise<Planned | { orderId: number }> {
  const payment = await db.payment.findFirst({ where: { orderId: order.id, ...UNOPENED } })
  if (!payment?.key || !payment.returnUrl || !payment.expiresAt) return { orderId: order.id }
  const { orderId, key, amount, currency, returnUrl, expiresAt, language } = payment
  const buyer = { orderNumber: toOrderNumber(order), email: order.email }
  return { orderId, request: { ...buyer, key, amount, currency, returnUrl, expiresAt, language } }
}

const isUnopened = (plan: { orderId: number }): plan is Planned => 'request' in plan

async function savePage({ orderId, page }: Planned & { page: PaymentPage }, context: WriteContext) {
  await lockOrder({ orderId }, context)
  await context.db.payment.updateMany({ where: { orderId, ...UNOPENED }, data: page })
  await clearCardAlerts(['key', 'page'], context)
  return { orderId }
}

/** A second request for the same cart may have failed, and voided the order under this one. */
async function confirmStillPlaced({ orderId }: { orderId: number }, context: Context) {
  const order: Order = await context.db.order.findUniqueOrThrow({
    where: { id: orderId },
    include: WITH_LINES,
  })
  return order.status === 'cancelled' ? fail(refuseUnreachable(context)) : order
}

const openPage = pipe(
  assign({ page: mapErrors(tapErrors(askToOpenPage, alertToLostSale), explainToShopper) }),
  transaction(savePage),
)

export const openPaymentPage = named(
  'openPaymentPage',
  pipe(readPlan, when(isUnopened, openPage), confirmStillPlaced),
)
