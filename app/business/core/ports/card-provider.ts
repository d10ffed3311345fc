// What the shop needs of a card provider. Amounts are in the shop's minor units, and every call
// may be repeated. app/services/stripe implements it.
import { expectedError, type Failed } from '~/compose/with-context'
import type {
  DisputeStatus,
  Payment,
  PaymentMethod,
  PaymentStatus,
  Refund,
  RefundStatus,
} from '../database'
import type { BadSignature, NotFound, ProviderRefused, ProviderUnavailable } from '../errors'

/** The payment method of a card order, as forms, the API and the database spell it. */
export const CARD = 'stripe' satisfies PaymentMethod

/** Milliseconds to wait for one answer. */
export const TIME_LIMIT = 8000

// These three are for the merchant's eyes, so the rules never pass them on to a visitor.

/** The key is wrong, expired or revoked. That says nothing of how an earlier try ended. */
export class KeyRefused extends expectedError('KeyRefused') {}
/** The key is good, but it or its account may not do this. */
export class AccountRefused extends expectedError('AccountRefused') {}
/** The provider has no such payment or refund: the keys are now another account's or mode's. */
export class UnknownToProvider extends expectedError('UnknownToProvider') {}

/** A refusal's message is the provider's reason. Its path is `amount` if only that was wrong. */
export type ProviderError =
  ProviderUnavailable | ProviderRefused | KeyRefused | AccountRefused | UnknownToProvider

export type Answer<Data, Other = never> = Promise<Data | Failed<Other | ProviderError>>

export interface CardProvider {
  /** For messages, as in "Stripe refused the refund". */
  name: string
  /** In test mode, no money moves. */
  mode: 'test' | 'live'
  /** Tells one key from another, and gives neither away. */
  keyId: string
  /** Reads a little from the provider and changes nothing. It gives up after `TIME_LIMIT`. */
  checkConnection: () => Promise<Connection>
  getLimits: (currency: string) => CardLimits
  openPage: (request: PageRequest, signal?: AbortSignal) => Answer<PaymentPage>
  checkPage: (sessionId: string, signal?: AbortSignal) => Answer<PaymentReport>
  /** Closes the page if it is still open, and says how it ended. */
  closePage: (sessionId: string, signal?: AbortSignal) => Answer<PaymentReport>
  /** Safe to repeat only while the provider remembers the refund's key. */
  refund: (request: RefundRequest, signal?: AbortSignal) => Answer<RefundReport>
  /** `NotFound` if the provider has never made it. */
  findRefund: (request: RefundRequest, signal?: AbortSignal) => Answer<RefundReport, NotFound>
  /** The payment's latest chargeback, or nothing. */
  findDisputes: (chargeId: string, signal?: AbortSignal) => Answer<DisputeReport[]>
  /** What a signed event says. Nothing, if it is of a kind that the shop does not follow. */
  readEvent: (body: Uint8Array, signature: string) => Promise<Report[] | Failed<BadSignature>>
}

/** `reason` is for the merchant: the provider's own words where it gave any, without the key. */
export type Connection =
  | { works: true; mode: CardProvider['mode'] }
  | { works: false; trouble: 'key' | 'account' | 'network'; reason: string }

/** A charge lies between `min` and `max`. It and its refunds are multiples of `step`. */
export interface CardLimits {
  min: number
  max: number
  step: number
}

export interface PageRequest {
  key: string
  orderNumber: number
  email: string
  amount: number
  currency: string
  returnUrl: string
  expiresAt: Date
  /** The language of the page, such as `de`. Without one, the provider follows the browser. */
  language?: string | null
}

export interface PaymentPage {
  sessionId: string
  url: string
}

export interface RefundRequest {
  payment: Payment
  refund: Refund
}

/** How a payment page stood at some moment, which may be long past. */
export interface PaymentReport {
  about: 'payment'
  sessionId: string
  /** The key that the shop opened it with. */
  key: string | null
  status: PaymentStatus
  money: { amount: number; currency: string } | null
  chargeId: string | null
}

export interface RefundReport {
  about: 'refund'
  /** Null for a refund that was refused. */
  providerId: string | null
  /** Null for a refund that was made at the provider. */
  key: string | null
  status: RefundStatus
  amount: number | null
  chargeId: string | null
  failure: RefundFailure | null
}

export interface RefundFailure {
  /** `refunded` and `disputed` mean that the buyer has, or may get, the money in another way. */
  cause: 'disputed' | 'refunded' | 'unknownPayment' | 'other'
  /** The provider's own words. */
  reason: string | null
}

/** A chargeback: the buyer has asked their bank for the money back. */
export interface DisputeReport {
  about: 'dispute'
  chargeId: string
  status: DisputeStatus
}

export type Report = PaymentReport | RefundReport | DisputeReport

export function reportRefusedRefund({ key, amount }: Refund, failure: RefundFailure): RefundReport {
  return {
    about: 'refund',
    key,
    amount,
    status: 'failed',
    failure,
    providerId: null,
    chargeId: null,
  }
}
