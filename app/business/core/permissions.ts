// These come before an entry point's schema, so that a stranger learns nothing from its errors.
import { fail, guard, tap } from '~/compose/with-context'
import { isMember, isOwner, isStaff } from './actor'
import type { Context } from './context'
import { Forbidden, NotSignedIn, SecondFactorMissing } from './errors'
import { say } from './language/phrase'

const refuseGuest = (): NotSignedIn => new NotSignedIn(say('Sign in to continue.'))

/** Staff who lack a second factor that the shop requires may do nothing but set one up. */
export function owesSecondFactor({ actor, shop }: Context): boolean {
  return shop.requireSecondFactor && isMember(actor) && isStaff(actor) && !actor.hasSecondFactor
}

export function refuseAccess(_: unknown, context: Context) {
  const { actor } = context
  if (actor.role === 'guest') return refuseGuest()
  // For the staff, in English.
  if (owesSecondFactor(context)) return new SecondFactorMissing('Set up a second factor first.')
  if (actor.role !== 'key') return new Forbidden(say('Your account is not allowed to do this.'))
  // For programs, in English.
  return new Forbidden(actor.canWrite ? 'No key can do this.' : 'This key can only read.')
}

const isAskedByStaff = (_: unknown, context: Context): boolean =>
  isStaff(context.actor) && !owesSecondFactor(context)
const isAskedByOwner = (_: unknown, context: Context): boolean =>
  isOwner(context.actor) && !owesSecondFactor(context)
const isAskedByReader = (_: unknown, context: Context): boolean =>
  isAskedByStaff(null, context) || context.actor.role === 'key'

/** Staff, or a read-only key: only for a function that changes nothing. */
export const requireReader = guard(isAskedByReader, refuseAccess)
export const requireStaff = guard(isAskedByStaff, refuseAccess)
export const requireOwner = guard(isAskedByOwner, refuseAccess)

export function getMember(_: unknown, context: Context) {
  const { actor } = context
  if (!isMember(actor)) return fail(refuseGuest())
  return owesSecondFactor(context) ? fail(refuseAccess(null, context)) : actor
}

/** A person on the staff, even one who owes a second factor: only for setting that up. */
export function getColleague(_: unknown, context: Context) {
  const { actor } = context
  return isMember(actor) && isStaff(actor) ? actor : fail(refuseAccess(null, context))
}

export const requireMember = tap(getMember)
