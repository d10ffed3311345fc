// The one place where errors become statuses, for pages and for the API.
import type * as shopErrors from '~/business/core/errors'
import { TooManyAttempts } from '~/business/core/errors'
import type { Translator } from '~/business/core/language/translator'
import { wordError } from '~/business/core/language/word-error'
import { expectedError, isExpectedError, type ExpectedError } from '~/compose'

export class UnreadableBody extends expectedError('UnreadableBody') {}
export class MethodNotAllowed extends expectedError('MethodNotAllowed') {}
export class TooLarge extends expectedError('TooLarge') {}

type ShopError = InstanceType<(typeof shopErrors)[keyof typeof shopErrors]>
type WebError = UnreadableBody | MethodNotAllowed | TooLarge

/** The compiler asks for a line here for each class in app/business/core/errors.ts. */
const STATUSES: Record<string, number> = {
  UnreadableBody: 400,
  BadSignature: 400,
  NotSignedIn: 401,
  Forbidden: 403,
  SecondFactorMissing: 403,
  NotFound: 404,
  MethodNotAllowed: 405,
  OutOfStock: 409,
  CouponUsedUp: 409,
  TotalChanged: 409,
  WrongState: 409,
  StaleForm: 409,
  StillRunning: 409,
  ReplyLost: 409,
  ProviderRefused: 409,
  TooLarge: 413,
  InputError: 422,
  TooManyAttempts: 429,
  ProviderUnavailable: 503,
} satisfies Record<(ShopError | WebError)['kind'] | 'InputError', number>

/** All that a visitor is told of an error. */
export interface PublicError {
  name: string
  message: string
  path: string[]
}

/** The part of a visit that deals with errors. */
export interface Reporter {
  /** Shown with an unexpected error, and logged with its cause. */
  id: string
  /** Logs an error that the visitor will not be shown. An outage also sets `Retry-After`. */
  report: (error: unknown) => 'outage' | 'fault'
  /** Sets `Retry-After`, on a page, a data request and an API reply alike. */
  askToWait: (seconds: number) => void
  /** The shop's language, or English for the merchant. It needs no database, which may be down. */
  getTranslator: () => Translator
}

export interface Refusal {
  status: number
  errors: PublicError[]
}

export function isPublic(error: unknown): error is ExpectedError {
  return isExpectedError(error) && Object.hasOwn(STATUSES, error.kind)
}

/** Expected errors are translated. Any other is logged, and only the request's id is shown. */
export function toRefusal(errors: unknown[], visit: Reporter): Refusal {
  const t = visit.getTranslator()
  const waits = errors.flatMap((error) =>
    error instanceof TooManyAttempts ? error.retryAfter : [],
  )
  if (waits.length > 0) visit.askToWait(Math.max(...waits))
  if (errors.every(isPublic)) {
    return {
      // The lowest is the most basic: not being signed in comes before a bad field.
      status: Math.min(...errors.map((error) => STATUSES[error.kind] ?? 500)),
      errors: errors.map((error) => ({
        name: error.name,
        message: t.write(wordError(error)),
        path: error.path,
      })),
    }
  }
  const causes = errors.filter((error) => !isPublic(error)).map((error) => visit.report(error))
  if (causes.includes('outage')) {
    const message = t('The shop is unavailable for the moment. Please try again in a minute.')
    return { status: 503, errors: [{ name: 'Unavailable', message, path: [] }] }
  }
  const message = t('Something went wrong on our side. If you contact us, mention request {id}.', {
    id: visit.id,
  })
  return { status: 500, errors: [{ name: 'UnexpectedError', message, path: [] }] }
}
