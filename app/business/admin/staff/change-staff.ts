import { endEveryLogin } from '~/business/accounts/logins'
import { removeFactor } from '~/business/accounts/second-factor/remove-factor'
import { invite, listInvitations, withdraw } from '~/business/accounts/staff/invitations'
import type { Context, WriteContext } from '~/business/core/context'
import { NotFound, WrongState } from '~/business/core/errors'
import { requireOwner } from '~/business/core/permissions'
import { collect, fail, match, pipe, tap, transaction, withSchema } from '~/compose/with-context'
import { colleague, nameColleague } from './colleague'
import {
  clearSecondFactor,
  describeRequirement,
  requireSecondFactor,
  waiveSecondFactor,
} from './second-factors'

async function listStaff(_: unknown, { db }: Context) {
  const staff = await db.user.findMany({
    where: { role: { in: ['owner', 'staff'] } },
    orderBy: { id: 'asc' },
    select: { id: true, name: true, email: true, role: true, totpKey: true },
  })
  return staff.map(({ totpKey, ...person }) => ({ ...person, hasSecondFactor: totpKey !== null }))
}

/** They keep their account, and what they ordered with it, as a customer. */
async function demote({ userId }: { userId: number }, { db }: WriteContext) {
  const [user] = await db.user.updateManyAndReturn({
    where: { id: userId, role: 'staff' },
    data: { role: 'customer' },
  })
  if (user) return user
  return (await db.user.count({ where: { id: userId, role: 'owner' } })) > 0
    ? fail(new WrongState('The owner cannot be removed.'))
    : fail(new NotFound('That person is no longer on the staff.'))
}

/** Only staff have a second factor: a customer would have no page on which to change it. */
const remove = withSchema(colleague)(
  transaction(
    pipe(collect({ user: demote }), tap(endEveryLogin), tap(removeFactor), nameColleague),
  ),
)

export const getStaffPage = pipe(
  requireOwner,
  collect({ staff: listStaff, invitations: listInvitations, secondFactor: describeRequirement }),
)

export const changeStaff = pipe(
  requireOwner,
  match('intent', {
    invite,
    withdraw,
    remove,
    clearSecondFactor,
    requireSecondFactor,
    waiveSecondFactor,
  }),
)
