// What the shop asks of Stripe. A request's parameters come from stored rows alone, because Stripe
// refuses a repeated idempotency key whose parameters differ.
import type Stripe from 'stripe'
import type { Payment } from '~/business/core/database'
import { NotFound } from '~/business/core/errors'
import { findTranslator } from '~/business/core/language/languages'
import {
  reportRefusedRefund,
  type DisputeReport,
  type PageRequest,
  type PaymentPage,
  type PaymentReport,
  type RefundReport,
  type RefundRequest,
} from '~/business/core/ports/card-provider'
import { fail } from '~/compose'
import { toStripeAmount } from './amounts'
import { readReason } from './errors'
import { FAILURE_CAUSES, KEY, reportDispute, reportPayment, reportRefund } from './reports'

/** Stripe refuses the whole request over an email that it does not like. It can ask for one itself. */
const PLAIN_EMAIL = /^[\w+-]+(\.[\w+-]+)*@([a-z\d]+(-+[a-z\d]+)*\.)+[a-z]{2,}$/

/** Those that its payment page is written in. It refuses any other. */
const LOCALES =
  `bg cs da de el es et fi fil fr fr-CA hr hu id it ja ko lt lv ms mt nb nl pl pt pt-BR ro
  ru sk sl sv th tr vi zh zh-HK zh-TW`.split(/\s+/)

/** One item for the whole total: nothing is rounded twice, negative, or past Stripe's 100 items. */
export async function openPage(stripe: Stripe, request: PageRequest): Promise<PaymentPage> {
  const { key, orderNumber, email, amount, currency, returnUrl, expiresAt, language } = request
  const t = findTranslator(language ?? 'en')
  const name = t('Order {number}', { number: orderNumber })
  const price = {
    currency: currency.toLowerCase(),
    unit_amount: toStripeAmount(amount, currency),
    product_data: { name },
  }
  const { id, url } = await stripe.checkout.sessions.create(
    {
      mode: 'payment',
      locale: LOCALES.find((locale) => locale === language),
      // On by default in some accounts. It would make Stripe the seller, and add Stripe's tax.
      managed_payments: { enabled: false },
      line_items: [{ quantity: 1, price_data: price }],
      client_reference_id: String(orderNumber),
      customer_email: PLAIN_EMAIL.test(email) ? email : undefined,
      metadata: { [KEY]: key },
      payment_intent_data: { description: name },
      success_url: returnUrl,
      cancel_url: returnUrl,
      expires_at: Math.floor(expiresAt.getTime() / 1000),
    },
    { idempotencyKey: key },
  )
  if (!url) throw new Error('Stripe gave a Checkout Session without a URL')
  return { sessionId: id, url }
}

export async function checkPage(stripe: Stripe, sessionId: string): Promise<PaymentReport> {
  const report = reportPayment(await stripe.checkout.sessions.retrieve(sessionId))
  if (report.status !== 'processing') return report
  return stripe.checkout.sessions
    .retrieve(sessionId, { expand: ['payment_intent'] })
    .then(reportPayment, () => report)
}

export async function closePage(stripe: Stripe, sessionId: string): Promise<PaymentReport> {
  try {
    return reportPayment(await stripe.checkout.sessions.expire(sessionId), 'expired')
  } catch (error) {
    if (!(error instanceof stripe.errors.StripeInvalidRequestError)) throw error
    // A test page that the present keys cannot see has taken no real money.
    if (error.code === 'resource_missing' && sessionId.startsWith('cs_test_'))
      return {
        about: 'payment',
        sessionId,
        key: null,
        status: 'expired',
        money: null,
        chargeId: null,
      }
    // Only an open page can be expired, so this one may just have been paid.
    const report = await checkPage(stripe, sessionId)
    if (report.status === 'open') throw error
    return report
  }
}

async function findIntent(stripe: Stripe, { chargeId, sessionId }: Payment): Promise<string> {
  const intent = chargeId ?? (sessionId && (await checkPage(stripe, sessionId)).chargeId)
  if (!intent) throw new Error('Stripe names no payment for this Checkout Session')
  return intent
}

export async function makeRefund(
  stripe: Stripe,
  { payment, refund }: RefundRequest,
): Promise<RefundReport> {
  try {
    const made = await stripe.refunds.create(
      {
        payment_intent: await findIntent(stripe, payment),
        amount: toStripeAmount(refund.amount, payment.currency),
        metadata: { [KEY]: refund.key },
      },
      { idempotencyKey: refund.key },
    )
    return reportRefund(made, refund.key)
  } catch (error) {
    if (!(error instanceof stripe.errors.StripeError)) throw error
    const cause = FAILURE_CAUSES[error.code ?? '']
    if (!cause) throw error
    return reportRefusedRefund(refund, { cause, reason: readReason(error) })
  }
}

export async function findDisputes(stripe: Stripe, chargeId: string): Promise<DisputeReport[]> {
  const { data } = await stripe.disputes.list({ payment_intent: chargeId, limit: 1 })
  return data.flatMap(reportDispute)
}

export async function findRefund(
  stripe: Stripe,
  { payment, refund: { key, providerId } }: RefundRequest,
) {
  if (providerId) return reportRefund(await stripe.refunds.retrieve(providerId), key)
  for await (const made of stripe.refunds.list({
    payment_intent: await findIntent(stripe, payment),
    limit: 100,
  })) {
    if (made.metadata?.[KEY] === key) return reportRefund(made)
  }
  return fail(new NotFound('Stripe has no such refund.'))
}
