import type { Member } from '~/business/core/actor'
import { WrongState } from '~/business/core/errors'
import { say } from '~/business/core/language/phrase'
import { getMember, requireMember } from '~/business/core/permissions'
import { collect, guard, match, pipe, tap, transaction } from '~/compose/with-context'
import { sendVerificationLink } from './account-mail'
import { limitVerifications } from './attempts'

const isUnverified = (member: Member): boolean => !member.verified

const resendVerification = pipe(
  getMember,
  guard(isUnverified, () => new WrongState(say('Your email is already confirmed.'))),
  tap(limitVerifications),
  collect({ user: getMember }),
  transaction(sendVerificationLink),
)

export const changeAccount = pipe(requireMember, match('intent', { resendVerification }))
