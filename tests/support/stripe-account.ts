// The books of a pretend Stripe account, and the rules that Stripe's documentation gives for them.
// Amounts are in Stripe's units.
import { randomBytes } from 'node:crypto'

const SMALLEST = { usd: 50, eur: 50, gbp: 30, jpy: 50 }
const STEPS = { isk: 100, ugx: 100, bhd: 10, jod: 10, kwd: 10, omr: 10, tnd: 10 }
const SESSION_PARAMETERS =
  /^(mode|managed_payments|line_items|client_reference_id|customer_email|metadata|payment_intent_data|locale|success_url|cancel_url|expires_at)$/

export class StripeRefusal extends Error {
  constructor(message, { status = 400, type = 'invalid_request_error', code = undefined } = {}) {
    super(message)
    Object.assign(this, { status, type, code })
  }
}

function demand(holds, message, details = {}) {
  if (!holds) throw new StripeRefusal(message, details)
}

const makeId = (prefix) => `${prefix}_${randomBytes(9).toString('hex')}`

function readAmount(text, currency) {
  demand(/^\d+$/.test(text), `Invalid non-negative integer: ${text}`)
  demand(text % (STEPS[currency] ?? 1) === 0, `${text} is not a valid amount in ${currency}`)
  return Number(text)
}

export function openAccount({ now, mode, settings, getPageUrl, onEvent }) {
  const sessions = []
  const refunds = []
  const disputes = []
  const intents = new Map()

  function emit(type, object) {
    onEvent({ id: makeId('evt'), object: 'event', type, data: { object: structuredClone(object) } })
  }

  function find(list, id) {
    const found = list.find((object) => object.id === id)
    demand(found, `No such object: ${id}`, { status: 404, code: 'resource_missing' })
    return found
  }

  function createSession(params) {
    for (const name of Object.keys(params))
      demand(SESSION_PARAMETERS.test(name), `Received unknown parameter: ${name}`)
    demand(
      mode === 'test' || settings.chargesEnabled,
      'Your account cannot currently make live charges.',
    )
    demand(
      !settings.managedPayments || params.managed_payments?.enabled === 'false',
      'The product tax code is missing. Managed Payments, which is enabled by default on your account, requires one.',
    )
    const { line_items: items = [], metadata = {}, success_url, cancel_url } = params
    demand(params.mode === 'payment' && URL.canParse(success_url), 'Missing mode or success_url')
    demand(/^[!-~]*$/.test(params.customer_email ?? ''), 'Invalid email address')
    demand(items.length >= 1 && items.length <= 100, 'A session takes 1 to 100 line items')
    const { currency } = items[0].price_data
    demand(/^[a-z]{3}$/.test(currency), `Invalid currency: ${currency}`)
    const total = items.reduce(
      (sum, item) => sum + readAmount(item.price_data.unit_amount, currency) * item.quantity,
      0,
    )
    demand(total >= (SMALLEST[currency] ?? 50), 'The total must convert to at least 50 cents.', {
      code: 'amount_too_small',
    })
    demand(total <= 999_999_999_999, 'The total is too large.', { code: 'amount_too_large' })
    const minutes = (params.expires_at * 1000 - now()) / 60_000
    demand(minutes >= 30 && minutes <= 24 * 60, 'expires_at must be 30 minutes to 24 hours away')

    const id = makeId(`cs_${mode}`)
    sessions.push({
      id,
      object: 'checkout.session',
      status: 'open',
      payment_status: 'unpaid',
      payment_intent: null,
      amount_total: total,
      currency,
      metadata,
      client_reference_id: params.client_reference_id,
      locale: params.locale ?? null,
      title: items[0].price_data.product_data?.name,
      expires_at: Number(params.expires_at),
      url: getPageUrl(id),
      success_url,
      cancel_url,
    })
    return sessions.at(-1)
  }

  function closeSession(id, status) {
    const session = find(sessions, id)
    demand(session.status === 'open', `Only an open session can become ${status}`)
    return Object.assign(session, { status, url: null })
  }

  function expire(id) {
    const session = closeSession(id, 'expired')
    emit('checkout.session.expired', session)
    return session
  }

  /** `delayed` is a bank debit, which `finishDebit` ends. `changes` alter what is charged. */
  function pay(id, { delayed = false, ...changes } = {}) {
    const session = closeSession(id, 'complete')
    const intent = { id: makeId('pi'), status: delayed ? 'processing' : 'succeeded' }
    intents.set(intent.id, intent)
    Object.assign(
      session,
      { payment_intent: intent.id, payment_status: delayed ? 'unpaid' : 'paid' },
      changes,
    )
    emit('checkout.session.completed', session)
    return session
  }

  function finishDebit(id, succeeds) {
    const session = find(sessions, id)
    intents.get(session.payment_intent).status = succeeds ? 'succeeded' : 'requires_payment_method'
    if (succeeds) session.payment_status = 'paid'
    emit(`checkout.session.async_payment_${succeeds ? 'succeeded' : 'failed'}`, session)
  }

  function findPaidSession(intent) {
    const session = sessions.find((one) => one.payment_intent === intent)
    demand(session, `No such payment_intent: '${intent}'`, { code: 'resource_missing' })
    return session
  }

  /** Opens a dispute of the session's payment, or moves it on. A `warning_` status is an inquiry. */
  function dispute(sessionId, status = 'needs_response') {
    const { payment_intent } = find(sessions, sessionId)
    const known = disputes.find((one) => one.payment_intent === payment_intent)
    if (!known) disputes.push({ id: makeId('dp'), object: 'dispute', payment_intent })
    const is_charge_refundable = /^(won|warning_)/.test(status)
    const change = /won|lost|closed/.test(status) ? 'closed' : known ? 'updated' : 'created'
    emit(
      `charge.dispute.${change}`,
      Object.assign(known ?? disputes.at(-1), { status, is_charge_refundable }),
    )
  }

  function createRefund({ payment_intent, amount: text, metadata = {} }, status = 'succeeded') {
    const session = findPaidSession(payment_intent)
    demand(
      disputes.every((one) => one.payment_intent !== payment_intent || one.is_charge_refundable),
      'This charge has been charged back; cannot issue a refund.',
      { code: 'charge_disputed' },
    )
    demand(session.payment_status === 'paid', 'This payment has no successful charge to refund.')
    const { currency } = session
    const amount = readAmount(text, currency)
    const left = refunds
      .filter((refund) => refund.payment_intent === payment_intent && refund.status !== 'failed')
      .reduce((rest, refund) => rest - refund.amount, session.amount_total)
    demand(left > 0, 'This charge has already been refunded.', { code: 'charge_already_refunded' })
    demand(amount > 0 && amount <= left, 'The refund is greater than the unrefunded amount.')
    refunds.push({
      id: makeId('re'),
      object: 'refund',
      payment_intent,
      amount,
      currency,
      metadata,
      status,
    })
    emit('refund.created', refunds.at(-1))
    return refunds.at(-1)
  }

  function finishRefund(id, status, reason = 'expired_or_canceled_card') {
    const refund = Object.assign(find(refunds, id), { status })
    if (status === 'failed') refund.failure_reason = reason
    emit(status === 'failed' ? 'refund.failed' : 'refund.updated', refund)
  }

  return {
    sessions,
    refunds,
    disputes,
    intents,
    dispute,
    findPaidSession,
    emit,
    createSession,
    expire,
    pay,
    finishDebit,
    createRefund,
    finishRefund,
    getSession: (id) => find(sessions, id),
    getRefund: (id) => find(refunds, id),
    expireOverdue() {
      for (const { id, status, expires_at } of sessions)
        if (status === 'open' && expires_at * 1000 <= now()) expire(id)
    },
  }
}
