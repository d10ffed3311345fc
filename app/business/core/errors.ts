// The ways in which the shop says no. A bad field is an InputError, from app/compose.
// Messages are shown to the person who asked; app/web/statuses.ts gives each kind its status.
import { expectedError } from '~/compose'
import { joinWordings, say, type Phrase, type Wording } from './language/phrase'

export class NotFound extends expectedError('NotFound') {}
export class NotSignedIn extends expectedError('NotSignedIn') {}
export class Forbidden extends expectedError('Forbidden') {}
/** The shop requires a second factor, and this member of the staff has yet to set one up. */
export class SecondFactorMissing extends expectedError('SecondFactorMissing') {}

export class TooManyAttempts extends expectedError('TooManyAttempts') {
  /** In seconds. */
  readonly retryAfter: number

  /** The message is the reason, and then how long to wait. */
  constructor(reason: Wording, retryAfter: number, path: string[] = []) {
    super(joinWordings([reason, askToWait(retryAfter)]), path)
    this.retryAfter = Math.max(retryAfter, 1)
  }
}

/** Rounded up, so that whoever waits this long has waited enough. */
function askToWait(seconds: number): Phrase {
  const minutes = Math.max(Math.ceil(seconds / 60), 1)
  return minutes <= 90
    ? say('Try again in {minutes, plural, one {a minute} other {# minutes}}.', { minutes })
    : say('Try again in {hours} hours.', { hours: Math.ceil(minutes / 60) })
}

export class OutOfStock extends expectedError('OutOfStock') {}
export class CouponUsedUp extends expectedError('CouponUsedUp') {}
export class TotalChanged extends expectedError('TotalChanged') {}

/** The thing is not in a state that allows this: an ordered cart, an unpaid order. */
export class WrongState extends expectedError('WrongState') {}
/** Someone else changed the thing after the form was loaded. */
export class StaleForm extends expectedError('StaleForm') {}

/** An earlier request with the same `Idempotency-Key` has not finished. */
export class StillRunning extends expectedError('StillRunning') {}
/** It made its change, and the shop stopped before it could answer. */
export class ReplyLost extends expectedError('ReplyLost') {}

/** The card provider gave no answer, so it may or may not have done what was asked. */
export class ProviderUnavailable extends expectedError('ProviderUnavailable') {}
/** The card provider said no, and did nothing. */
export class ProviderRefused extends expectedError('ProviderRefused') {}
export class BadSignature extends expectedError('BadSignature') {}
