// These come before an entry point's schema, so that a stranger learns nothing from its errors.
import { fail, guard, tap } from '~/compose/with-context'
import { isMember, isOwner, isStaff } from './actor'
import type { Context } from './context'
import { Forbidden, NotSignedIn } from './errors'
import { say } from './language/phrase'

const refuseGuest = (): NotSignedIn => new NotSignedIn(say('Sign in to continue.'))

export function refuseAccess(_: unknown, { actor }: Context): NotSignedIn | Forbidden {
  if (actor.role === 'guest') return refuseGuest()
  if (actor.role !== 'key') return new Forbidden(say('Your account is not allowed to do this.'))
  // For programs, in English.
  return new Forbidden(actor.canWrite ? 'No key can do this.' : 'This key can only read.')
}

const isAskedByStaff = (_: unknown, { actor }: Context): boolean => isStaff(actor)
const isAskedByOwner = (_: unknown, { actor }: Context): boolean => isOwner(actor)
const isAskedByReader = (_: unknown, { actor }: Context): boolean =>
  isStaff(actor) || actor.role === 'key'

/** Staff, or a read-only key: only for a function that changes nothing. */
export const requireReader = guard(isAskedByReader, refuseAccess)
export const requireStaff = guard(isAskedByStaff, refuseAccess)
export const requireOwner = guard(isAskedByOwner, refuseAccess)

export function getMember(_: unknown, { actor }: Context) {
  return isMember(actor) ? actor : fail(refuseGuest())
}

export const requireMember = tap(getMember)
